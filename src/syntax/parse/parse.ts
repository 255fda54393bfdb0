import type { TSESTree } from '@typescript-eslint/types';
import ts from 'typescript';
import { TSError } from '#estree/node-utils.js';
import { TOO_DEEP } from '../../base/limits.ts';
import { LineIndex } from '../../base/text/lines.ts';
import { scriptLanguageOf, type ScriptLanguage, type SourceType } from '../source-kinds.ts';
import { concreteSyntaxOf } from './classic-syntax.ts';
import { convert } from './converter.ts';
import { linkTree, NestingError } from './link.ts';
import type { ParsedFile } from './parsed-file.ts';

export class ParseError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const SCRIPT_KINDS: Record<ScriptLanguage, ts.ScriptKind> = {
  ts: ts.ScriptKind.TS,
  tsx: ts.ScriptKind.TSX,
  js: ts.ScriptKind.JS,
  jsx: ts.ScriptKind.JSX,
};

/** TypeScript rejects `010`, `08`, `"\1"` and `"\8"`, which a JavaScript script may hold. */
const LEGACY_OCTAL_CODES = new Set([1121, 1487, 1488, 1489]);

interface ParserTree extends ts.SourceFile {
  parseDiagnostics: ts.DiagnosticWithLocation[];
  externalModuleIndicator?: unknown;
}

/** Parses BOM-free text into a tree with parents. Throws a `ParseError`. */
export function parse(path: string, text: string, sourceType: SourceType): ParsedFile {
  const language = scriptLanguageOf(path);
  return withParseErrors(() => {
    const parserTree = parseTypeScript(path, text, sourceType, language);
    const lines = new LineIndex(text);
    const ast = convert(parserTree, lines);
    ast.sourceType = sourceType === 'module' ? 'module' : 'script';
    const tree = linkTree(ast);
    if (text.includes('using ')) tree.nodes.forEach(checkUsing);
    return { path, text, language, sourceType, lines, ast, concrete: concreteSyntaxOf(parserTree, lines), ...tree };
  });
}

/** Turns all that says that the code is at fault into a `ParseError`. */
export function withParseErrors(work: () => ParsedFile): ParsedFile {
  try {
    return work();
  } catch (error) {
    if (error instanceof TSError) throw new ParseError(error.message, error.location.start.offset);
    if (error instanceof NestingError || error instanceof RangeError) {
      const offset = error instanceof NestingError ? error.offset : 0;
      throw new ParseError(TOO_DEEP, offset);
    }
    throw error;
  }
}

export function parseTypeScript(
  path: string,
  text: string,
  sourceType: SourceType,
  language: ScriptLanguage,
): ts.SourceFile {
  const options: ts.CreateSourceFileOptions = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    // In a module, a top-level `await (x)` is no call.
    setExternalModuleIndicator: (file: ts.SourceFile) => {
      (file as ParserTree).externalModuleIndicator = sourceType === 'module' || undefined;
    },
  };
  const tree = ts.createSourceFile(path, text, options, false, SCRIPT_KINDS[language]) as ParserTree;
  setParents(tree);
  const isSloppy = (): boolean => language.startsWith('js') && !tree.statements.some(isModuleSyntax);
  const problem = tree.parseDiagnostics.find(({ code }) => !(LEGACY_OCTAL_CODES.has(code) && isSloppy()));
  if (problem) {
    const { messageText, start } = problem;
    throw new ParseError(typeof messageText === 'string' ? messageText : messageText.messageText, start);
  }
  return tree;
}

/** Several times faster than the parser's own pass, which avoids recursion. */
function setParents(tree: ts.SourceFile): void {
  let parent: ts.Node = tree;
  function adopt(node: ts.Node): void {
    (node as { parent: ts.Node }).parent = parent;
    if (node.kind <= ts.SyntaxKind.LastToken) return;
    const outer = parent;
    ts.forEachChild((parent = node), adopt);
    parent = outer;
  }
  ts.forEachChild(tree, adopt);
}

/** The converter rejects a pattern after `using` everywhere but in the head of a loop. */
function checkUsing(node: TSESTree.Node): void {
  if (node.type !== 'VariableDeclaration' || !node.kind.endsWith('using')) return;
  const pattern = node.declarations.find(({ id }) => (id as TSESTree.Node).type !== 'Identifier');
  if (pattern) throw new ParseError(`\`${node.kind}\` declares a name, and cannot destructure.`, pattern.range[0]);
}

function isModuleSyntax(statement: ts.Statement): boolean {
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) return true;
  if (ts.isExportAssignment(statement)) return true;
  const modifiers = ts.canHaveModifiers(statement) ? statement.modifiers : undefined;
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) ?? false;
}
