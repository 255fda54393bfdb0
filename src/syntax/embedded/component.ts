import type { ScopeManager } from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/types';
import { rangeOfExtent, type LintMessage } from '../../base/results/message.ts';
import { LineIndex } from '../../base/text/lines.ts';
import type { Range } from '../../base/text/range.ts';
import type { GlobalAccess } from '../globals.ts';
import { concreteSyntaxOf } from '../parse/classic-syntax.ts';
import { linkTree } from '../parse/link.ts';
import { LazyLocation } from '../parse/location.ts';
import { ParseError, withParseErrors } from '../parse/parse.ts';
import type { ParsedFile } from '../parse/parsed-file.ts';
import type { Source } from '../source.ts';
import { bindTemplate } from './bindings.ts';
import { fitEdit } from './edits.ts';
import {
  registrationOf,
  type CodeSpan,
  type ComponentParts,
  type EmbeddedLanguage,
  type TemplatePart,
} from './language.ts';
import { SpanParser } from './span-parser.ts';
import { TemplateTree } from './template-tree.ts';

/** Throws a `ParseError`. */
export async function parseComponent(path: string, text: string): Promise<ParsedFile> {
  const language = await registrationOf(path)!.load();
  const parts = language.partsOf(text);
  if ('error' in parts) throw new ParseError(parts.error, parts.offset);
  return withParseErrors(() => new Component(path, text, parts, language).file);
}

/** What sets a parsed component apart from a plain file. Its `Program` holds the statements of its scripts alone. */
export class Component {
  readonly file: ParsedFile;
  readonly parts: ComponentParts;
  readonly template: TemplateTree;
  /** Parts of the template that rules which need types must pass over. */
  untyped: readonly Range[] = [];
  readonly #spans: readonly CodeSpan[];
  #madeUpRanges: Set<string> | undefined;

  constructor(
    path: string,
    text: string,
    parts: ComponentParts,
    readonly language: EmbeddedLanguage,
  ) {
    const { scripts, template, language: scriptLanguage } = (this.parts = parts);
    const lines = new LineIndex(text);
    this.#spans = [...scripts, ...spansIn(template)].sort((a, b) => a.range[0] - b.range[0]);
    const parser = new SpanParser(text, this.#spans, scriptLanguage, lines);
    const body = scripts.flatMap((script) => parser.statements(script));
    this.template = new TemplateTree(template, [0, text.length], parser, lines);

    const range: Range = [body[0]?.range[0] ?? 0, scripts.at(-1)?.range[1] ?? 0];
    const program = { type: 'Program', sourceType: 'module', body, range, loc: new LazyLocation(range, lines) };
    const ast = program as unknown as TSESTree.Program;
    const tree = this.#withTemplateIn(ast, linkTree);
    const concrete = concreteSyntaxOf(parser.wholeTree(), lines);
    this.file = {
      path,
      text,
      language: scriptLanguage,
      sourceType: 'module',
      lines,
      ast,
      concrete,
      ...tree,
      component: this,
    };
  }

  get globals(): Record<string, GlobalAccess> {
    return Object.fromEntries(this.parts.scriptGlobals.map((name) => [name, 'readonly']));
  }

  /** For finding directives. Rules do not get these comments, whose delimiters they would mistake. */
  withMarkupComments({ text, comments }: Source): Pick<Source, 'text' | 'comments'> {
    const inMarkup = this.parts.comments.map(({ range, value }) => {
      return {
        type: 'Block',
        value,
        range,
        loc: new LazyLocation(range, this.file.lines),
      } as unknown as TSESTree.Comment;
    });
    return { text, comments: [...comments, ...inMarkup].sort((a, b) => a.range[0] - b.range[0]) };
  }

  isInTemplate(offset: number): boolean {
    return !this.parts.scripts.some(({ range }) => range[0] <= offset && offset <= range[1]);
  }

  /** Whether a rule's listeners get the node. Of the made-up ones, only a condition tells them something. */
  readonly shows = (node: TSESTree.Node, { needsTypes }: { needsTypes?: boolean | undefined }): boolean => {
    if (this.template.madeUp.has(node) && node.type !== 'ConditionalExpression') return false;
    const offset = node.range[0] + (this.template.madeUp.has(node) ? 1 : 0);
    return !needsTypes || !this.untyped.some(([start, end]) => start <= offset && offset < end && node.parent);
  };

  analyse(analyze: (ast: TSESTree.Program) => ScopeManager): ScopeManager {
    const manager = this.#withTemplateIn(this.file.ast, analyze);
    bindTemplate(manager.acquire(this.template.render)!, this.parts);
    return manager;
  }

  /** Leaves out what makes no sense in a template, and fits the edits to the markup. */
  review(messages: readonly LintMessage[]): LintMessage[] {
    const { lines, text } = this.file;
    return messages.flatMap(({ fix: givenFix, suggestions: given = [], ...message }) => {
      const [start, end] = rangeOfExtent(message, lines);
      this.#madeUpRanges ??= new Set([...this.template.madeUp].map(({ range }) => range.join()));
      if (this.#madeUpRanges.has([start, end].join())) return [];
      if (this.isInTemplate(start) && this.language.quietInTemplates.has(message.ruleId!)) return [];
      const fix = givenFix && fitEdit(givenFix, this.#spans, text);
      const suggestions = given.flatMap((suggestion) => {
        const fitted = fitEdit(suggestion.fix, this.#spans, text);
        return fitted ? { ...suggestion, fix: fitted } : [];
      });
      return { ...message, ...(fix && { fix }), ...(suggestions.length > 0 && { suggestions }) };
    });
  }

  #withTemplateIn<Result>(ast: TSESTree.Program, use: (ast: TSESTree.Program) => Result): Result {
    const { body } = ast;
    ast.body = [...body, ...this.template.statements];
    try {
      return use(ast);
    } finally {
      ast.body = body;
    }
  }
}

function spansIn(parts: readonly TemplatePart[]): CodeSpan[] {
  return parts.flatMap((part) => {
    if (part.kind === 'mention') return [];
    return part.kind === 'scope' ? [part.span, ...spansIn(part.parts)] : part.span;
  });
}
