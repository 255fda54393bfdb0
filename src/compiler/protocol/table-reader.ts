// Reads the code in a node table as its author wrote it: without JSDoc, and without the nodes that the checker makes
// of JSDoc in JavaScript files. A node is its index, and 0 is none. These functions run millions of times in a large
// project, so they work on the one table that `reading` has opened, and allocate nothing.
import { childProperties } from '#native/dist/api/node/protocol.generated.js';
import { skipTrivia } from '../../syntax/parse/trivia.ts';
import { NATIVE_KIND_NAMES, type SyntaxKind } from './kinds.ts';
import { NOT_IN_CODE, ROOT, type NodeTable } from './node-table.ts';

/** The words of a node. An enum, since the bundler inlines its values, and turns constants into variables. */
const enum Word {
  kind,
  pos,
  end,
  next,
  parent,
  data,
  flags,
  count,
}

const LIST = -1;
const IN_JAVASCRIPT = 1 << 16;

// prettier-ignore
const SLOT_NAMES = [
  'argument', 'argumentExpression', 'arguments', 'assertsModifier', 'asteriskToken', 'attributes', 'awaitModifier',
  'block', 'body', 'caseBlock', 'catchClause', 'checkType', 'children', 'clauses', 'closingElement', 'closingFragment',
  'condition', 'constraint', 'declarationList', 'declarations', 'defaultType', 'dotDotDotToken', 'elementType',
  'elements', 'elseStatement', 'exclamationToken', 'exportClause', 'exprName', 'expression', 'extendsType', 'falseType',
  'finallyBlock', 'head', 'heritageClauses', 'importClause', 'incrementor', 'indexType', 'initializer', 'label', 'left',
  'literal', 'members', 'modifiers', 'moduleReference', 'moduleSpecifier', 'name', 'nameType', 'namedBindings',
  'namespace', 'objectAssignmentInitializer', 'objectType', 'openingElement', 'openingFragment', 'operand',
  'operatorToken', 'parameterName', 'parameters', 'postfixToken', 'properties', 'propertyName', 'qualifier',
  'questionDotToken', 'questionToken', 'readonlyToken', 'right', 'statement', 'statements', 'tag', 'tagName',
  'template', 'templateSpans', 'thenStatement', 'trueType', 'tryBlock', 'type', 'typeArguments', 'typeName',
  'typeParameter', 'typeParameters', 'types', 'value', 'variableDeclaration', 'whenFalse', 'whenTrue',
] as const;

/** One of TypeScript's names for a child. By kind, it holds the bit that says in a node whether that child is there. */
export type Slot = Uint8Array;

// The copy turns a dictionary into an object with fast properties.
export const Slot = { ...Object.fromEntries(SLOT_NAMES.map((name) => [name, new Uint8Array(512)])) } as Readonly<
  Record<(typeof SLOT_NAMES)[number], Slot>
>;
for (const [kind, names] of Object.entries(childProperties as Record<number, readonly string[]>)) {
  names.forEach((name, order) => (Slot as Record<string, Slot | undefined>)[name]?.set([1 << order], Number(kind)));
}

/** The list of the file's statements. */
export const STATEMENTS = ROOT + 1;

const NO_WORDS = new Int32Array(0);
let table: NodeTable | undefined;
let words: Int32Array = NO_WORDS;
let isJavaScript = false;
export let text = '';

/** `work` must be synchronous. */
export function reading<Result>(opened: NodeTable, itsText: string, work: () => Result): Result {
  [table, words, text] = [opened, opened.words, itsText];
  isJavaScript = (flagsOf(ROOT) & IN_JAVASCRIPT) !== 0;
  try {
    return work();
  } finally {
    [table, words, text] = [undefined, NO_WORDS, ''];
  }
}

export const kindNumberOf = (node: number): number => words[node * Word.count + Word.kind]!;
export const kindOf = (node: number): SyntaxKind => NATIVE_KIND_NAMES[kindNumberOf(node)]!;
export const isList = (node: number): boolean => kindNumberOf(node) === LIST;
export const flagsOf = (node: number): number => words[node * Word.count + Word.flags]!;

/** Where the token before the node ends. */
export const fullStartOf = (node: number): number => words[node * Word.count + Word.pos]!;
export const startOf = (node: number): number => skipTrivia(text, fullStartOf(node));
export const endOf = (node: number): number => words[node * Word.count + Word.end]!;
export const textOf = (node: number): string => text.slice(startOf(node), endOf(node));

/** What a name or a literal stands for, with its escapes resolved. */
export const valueOf = (node: number): string => table!.stringOf(node)!;

/** A small number that tells the forms of one kind apart, such as `export =` and `export default`. */
export const variantOf = (node: number): number => (words[node * Word.count + Word.data]! >>> 24) & 0x3f;

/** The node that holds this one, directly or in a list. */
export function parentOf(node: number): number {
  const parent = words[node * Word.count + Word.parent]!;
  return isList(parent) || isCast(parent) ? parentOf(parent) : parent;
}

/** A child, or a list of children. */
export function child(node: number, slot: Slot): number {
  const bit = slot[kindNumberOf(node)]!;
  const present = words[node * Word.count + Word.data]!;
  if ((present & bit) === 0) return 0;
  let found = node + 1;
  for (let earlier = present & (bit - 1); earlier !== 0; earlier &= earlier - 1)
    found = words[found * Word.count + Word.next]!;
  if (!isJavaScript) return found;
  // A `@type` tag puts a signature before a function's body, and no bit says so.
  return slot === Slot.body && !isInCode(found) ? asWritten(next(found)) : asWritten(found);
}

export const has = (node: number, slot: Slot): boolean => child(node, slot) !== 0;

/** The first item of a list, or the first child or list of a node. */
export function first(owner: number): number {
  if (owner === 0 || words[(owner + 1) * Word.count + Word.parent] !== owner) return 0;
  return isInCode(owner + 1) ? owner + 1 : next(owner + 1);
}

export function next(node: number): number {
  let sibling = words[node * Word.count + Word.next]!;
  while (sibling !== 0 && !isInCode(sibling)) sibling = words[sibling * Word.count + Word.next]!;
  return sibling;
}

/** The length of a list, or more in a JavaScript file. */
export const capacityOf = (list: number): number => (list === 0 ? 0 : words[list * Word.count + Word.data]!);

function isInCode(node: number): boolean {
  return (flagsOf(node) & NOT_IN_CODE) === 0;
}

function asWritten(node: number): number {
  if (node === 0 || !isInCode(node)) return 0;
  if (isCast(node)) return asWritten(node + 1);
  return isList(node) && capacityOf(node) > 0 && first(node) === 0 && isOnlyFromJsDoc(node) ? 0 : node;
}

/** Parameters and statements have a list even where there are none. */
function isOnlyFromJsDoc(list: number): boolean {
  const item = kindOf(list + 1);
  return item !== 'Parameter' && Slot.statements[kindNumberOf(parentOf(list))] === 0;
}

/** An `as` or a `satisfies` that stands for a JSDoc tag. */
function isCast(node: number): boolean {
  if (!isJavaScript || isList(node)) return false;
  const kind = kindOf(node);
  return (kind === 'AsExpression' || kind === 'SatisfiesExpression') && next(node + 1) === 0;
}
