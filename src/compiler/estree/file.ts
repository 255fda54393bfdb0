// Builds a file's ESTree from the checker's tree, so that the file is parsed only once. typescript-estree defines what
// that tree is: test/compiler/estree and `npm run bench:trees` hold the two to be equal.
import type { TSESTree } from '@typescript-eslint/types';
import { LineIndex } from '../../base/text/lines.ts';
import type { Range } from '../../base/text/range.ts';
import { linkTree, NestingError } from '../../syntax/parse/link.ts';
import type { ConcreteSyntax, ParsedFile } from '../../syntax/parse/parsed-file.ts';
import { scriptLanguageOf, type SourceType } from '../../syntax/source-kinds.ts';
import { NATIVE_KIND_NAMES } from '../protocol/kinds.ts';
import { ROOT, TABLE_INDEX, type NodeTable } from '../protocol/node-table.ts';
import type { CheckerTree } from '../protocol/program.ts';
import * as reader from '../protocol/table-reader.ts';
import { CLASSES } from './classes.ts';
import { DECLARATIONS } from './declarations.ts';
import { EXPRESSIONS } from './expressions.ts';
import { FUNCTIONS, withDirectives } from './functions.ts';
import { INTERFACES } from './interfaces.ts';
import { JSX } from './jsx.ts';
import { LITERALS } from './literals.ts';
import { MODULES } from './modules.ts';
import { NAMES } from './names.ts';
import { converting, Declined, declineIf, each, node, type Converters, type Node } from './nodes.ts';
import { OPERATORS } from './operators.ts';
import { PATTERNS } from './patterns.ts';
import { STATEMENTS } from './statements.ts';
import { tokenize } from './tokens.ts';
import { TYPES } from './types.ts';

const CONVERTERS: Converters = {
  ...{ ...NAMES, ...LITERALS, ...EXPRESSIONS, ...OPERATORS, ...PATTERNS, ...FUNCTIONS, ...CLASSES, ...JSX },
  ...{ ...STATEMENTS, ...DECLARATIONS, ...MODULES, ...INTERFACES, ...TYPES },
};
const BY_KIND = NATIVE_KIND_NAMES.map((kind) => CONVERTERS[kind]);

/** An `await` that a module and a script may read differently, as in `await (x)`. */
const AMBIGUOUS_AWAIT = /(?<!\bfor )\bawait\b(?! [\w$])/;

/** `text` is what the checker parsed. Gives `undefined` for a file that the classic parser must judge, as one with an error. */
export function convertTable(
  { table, hasSyntaxErrors }: CheckerTree,
  path: string,
  text: string,
  sourceType: SourceType,
): ParsedFile | undefined {
  const lines = new LineIndex(text);
  try {
    const root = reader.reading(table, text, () => {
      declineIf(hasSyntaxErrors || !text.isWellFormed());
      declineIf(table.isModule !== (sourceType === 'module') && AMBIGUOUS_AWAIT.test(text));
      return converting(BY_KIND, lines, () => program(sourceType));
    });
    const ast = root as unknown as TSESTree.Program;
    const concrete = concreteSyntaxOf(table, text, lines);
    return { path, text, language: scriptLanguageOf(path), sourceType, lines, ast, concrete, ...linkTree(ast) };
  } catch (error) {
    if (error instanceof Declined || error instanceof NestingError || error instanceof RangeError) return undefined;
    throw error;
  }
}

function program(sourceType: SourceType): Node {
  const body = withDirectives(reader.STATEMENTS);
  const kind = sourceType === 'module' ? 'module' : 'script';
  return node(ROOT, { type: 'Program', body, comments: undefined, sourceType: kind, tokens: undefined }, 0);
}

function concreteSyntaxOf(table: NodeTable, text: string, lines: LineIndex): ConcreteSyntax {
  const read = <Result>(work: () => Result): Result => reader.reading(table, text, work);
  return {
    code: text,
    statements: () =>
      read(() =>
        each(reader.STATEMENTS, (at) => ({
          range: [reader.fullStartOf(at), reader.endOf(at)],
          tokenize: () => read(() => tokenize(at, lines)),
        })),
      ),
    parenthesesAround: (inner) => read(() => parenthesesAround(inner as unknown as Node)),
  };
}

function parenthesesAround({ range, [TABLE_INDEX]: at }: Node): Range[] {
  const pairs: Range[] = [];
  if (!at || !isGrouping(reader.parentOf(at))) return pairs;
  // A class body or a list of type arguments shares the checker's node with its owner.
  if (reader.endOf(at) !== range[1] || reader.startOf(at) !== range[0]) return pairs;
  for (let outer = reader.parentOf(at); isGrouping(outer); outer = reader.parentOf(outer)) {
    pairs.push([reader.startOf(outer), reader.endOf(outer)]);
  }
  return pairs;
}

function isGrouping(at: number): boolean {
  const kind = reader.kindOf(at);
  return kind === 'ParenthesizedExpression' || kind === 'ParenthesizedType';
}
