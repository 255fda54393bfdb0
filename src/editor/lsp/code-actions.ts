import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { COMPILER_ERROR, type LintMessage, type TextEdit } from '../../base/results/message.ts';
import { changesOnlyBom } from '../../base/text/bom.ts';
import { hunksBetween, linesOf } from '../../base/text/line-diff.ts';
import { registrationOf } from '../../syntax/embedded/language.ts';
import { diagnosticOf } from './diagnostics.ts';
import { disablingEdits } from './disable-comment.ts';
import type { Linter } from './linter.ts';
import type { OpenDocument } from './open-document.ts';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.tslint-ng`;

/** Names the document of a fix-all action whose edit is yet to be worked out. */
interface Unresolved {
  uri: string;
  version: number;
}

/** Every action is made from the document's current version, or not at all. */
export class CodeActions {
  readonly #linter: Linter;
  readonly #canResolve: boolean;
  readonly #takesVersions: boolean;

  constructor(linter: Linter, { textDocument, workspace }: ClientCapabilities) {
    this.#linter = linter;
    this.#canResolve = textDocument?.codeAction?.resolveSupport?.properties.includes('edit') ?? false;
    this.#takesVersions = workspace?.workspaceEdit?.documentChanges ?? false;
  }

  async list(request: CodeActionParams): Promise<CodeAction[]> {
    const { uri } = request.textDocument;
    const { only } = request.context;
    const document = this.#linter.documents.get(uri);
    if (!document) return [];
    const isWanted = (kind: string): boolean => only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
    const problems = await this.#linter.problemsIn(document);
    const chosen = problems.filter((problem) => isAskedAbout(problem, request, document));

    const actions = isWanted(CodeActionKind.QuickFix) ? await this.#quickFixes(chosen, document) : [];
    // A client that names no kind asks at each move of the cursor.
    if (isWanted(FIX_ALL) && (only ? problems : chosen).some(({ fix }) => fix)) {
      const data: Unresolved = { uri, version: document.version };
      const action: CodeAction = { title: 'Fix all that tslint-ng can fix', kind: FIX_ALL };
      const edits = this.#canResolve && !only ? undefined : await this.#allFixes(document);
      if (!edits) actions.push({ ...action, data });
      else if (edits.length > 0) actions.push({ ...action, edit: this.#editOf(edits, document) });
    }
    return this.#linter.documents.isCurrent(document) ? actions : [];
  }

  async resolve(action: CodeAction): Promise<CodeAction> {
    if (action.edit || !action.data) return action;
    const { uri, version } = action.data as Unresolved;
    const document = this.#linter.documents.get(uri);
    if (document?.version === version) {
      const edit = this.#editOf(await this.#allFixes(document), document);
      if (this.#linter.documents.isCurrent(document)) return { ...action, edit };
    }
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
  }

  async #quickFixes(problems: readonly LintMessage[], document: OpenDocument): Promise<CodeAction[]> {
    const language = await registrationOf(document.path)?.load();
    const mending: CodeAction[] = [];
    /** One for each rule and line. */
    const disabling = new Map<string, CodeAction>();
    for (const problem of problems) {
      const { ruleId, line, fix, suggestions = [], fatal } = problem;
      const actionOf = (title: string, edits: readonly TextEdit[]): CodeAction => ({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnosticOf(problem, document)],
        edit: this.#editOf(edits, document),
      });
      // The BOM is a setting of the editor's, which no edit of the text can change.
      if (fix && !changesOnlyBom(fix))
        mending.push({ ...actionOf(`Fix this ${ruleId} problem`, [fix]), isPreferred: true });
      mending.push(...suggestions.map((suggestion) => actionOf(suggestion.desc, [suggestion.fix])));
      const key = `${line} ${ruleId}`;
      if (ruleId === null || fatal || COMPILER_ERROR.test(ruleId) || disabling.has(key)) continue;
      const edits = disablingEdits(ruleId, document.offsetsOf(problem)[0], document, language);
      if (edits) disabling.set(key, actionOf(`Disable ${ruleId} for this line`, edits));
    }
    return [...mending, ...disabling.values()];
  }

  /** Line by line, so that the cursor, marks and folds stay where they are. */
  async #allFixes(document: OpenDocument): Promise<TextEdit[]> {
    const lines = linesOf(document.text);
    const starts = [0];
    for (const line of lines) starts.push(starts.at(-1)! + line.length);
    return hunksBetween(lines, linesOf(await this.#linter.fixedText(document))).map((hunk) => ({
      range: [starts[hunk.start]!, starts[hunk.end]!],
      text: hunk.lines.join(''),
    }));
  }

  #editOf(own: readonly TextEdit[], document: OpenDocument): WorkspaceEdit {
    const { uri, version } = document;
    const edits = own.map((edit) => document.editForClient(edit));
    return this.#takesVersions
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }
}

/** Neovim sends the cursor alone, and the diagnostics of its line with columns that it has counted in bytes. */
function isAskedAbout(problem: LintMessage, { range, context }: CodeActionParams, document: OpenDocument): boolean {
  const [start, end] = document.offsetsOf(problem);
  const [from, to] = document.fromClient(range);
  const { line } = document.toClient([start, end]).start;
  const isNamed = context.diagnostics.some(
    (each) => each.range.start.line === line && each.message === problem.message,
  );
  return isNamed || (from <= end && start <= to);
}
