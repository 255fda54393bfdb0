// In JavaScript, JSDoc comments hold what TypeScript writes as annotations and assertions.
import type { Scopes, Source, Span, TSESTree, Variable } from 'tslint-ng';
import { findVariable } from 'tslint-ng/ast';
import { getOrCreate } from '../collections.ts';

function isJsDoc({ type, value }: TSESTree.Comment): boolean {
  return type === 'Block' && value.startsWith('*');
}

function followsTag(span: Span, tag: RegExp, source: Source): boolean {
  return source.commentsBefore(span).some((comment) => isJsDoc(comment) && tag.test(comment.value));
}

/** Whether the expression stands in parentheses that a `@type` tag casts. */
export function hasJsDocCast(node: TSESTree.Node, source: Source): boolean {
  return !source.isTypeScript && source.parenthesesOf(node).some((pair) => followsTag(pair, /@type\b/, source));
}

/** Whether a tag before the declaration, or before the statement that starts with it, gives its type or its result's. */
export function hasJsDocType(declaration: TSESTree.Node, source: Source): boolean {
  if (source.isTypeScript) return false;
  const holders =
    /^(?:Export\w+|Variable(?:Declaration|Declarator)|MethodDefinition|Property(?:Definition)?|ExpressionStatement|AssignmentExpression)$/;
  if (followsTag(declaration, /@(?:type|returns?)\s*\{/, source)) return true;
  return (
    declaration.parent !== undefined &&
    holders.test(declaration.parent.type) &&
    hasJsDocType(declaration.parent, source)
  );
}

/** What comes before a type: a tag and a brace, or a tag that takes a bare name. */
const TYPE_START = /@\w+[\s*]*\{|\{@link\w*\s|@(?:augments|extends|implements)\s+(?=[\w$])/g;
/** A string, or a name that is no member of another. With a `:` right after it, the name is a key. */
const NAME = /(['"]).*?\1|(?<![\w$]|[^.]\.)([\p{ID_Start}$_][\p{ID_Continue}$]*)(\??:)?/gu;

function* typeTextsIn(comment: string): Generator<string> {
  for (const { 0: start, index } of comment.matchAll(TYPE_START)) {
    const rest = comment.slice(index + start.length);
    if (start.endsWith('{')) yield rest.slice(0, closingBraceIn(rest));
    else yield /^\s*[\w$]*(?:<.*>)?/.exec(rest)![0];
  }
}

function closingBraceIn(text: string): number {
  let depth = 1;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth === 0) return index;
  }
  return text.length;
}

const variablesByFile = new WeakMap<Source, ReadonlySet<Variable | null>>();

/** Whether a type or a link in a JSDoc comment of a JavaScript file names the variable. */
export function isNamedInJsDoc(variable: Variable, source: Source, scopes: Scopes): boolean {
  if (source.isTypeScript || !source.text.includes('/**')) return false;
  const namedIn = (comment: TSESTree.Comment): (Variable | null)[] => {
    const names = [...typeTextsIn(comment.value)]
      .flatMap((text) => [...text.matchAll(NAME)])
      .flatMap(([, , name, colon]) => (name && !colon ? name : []));
    if (names.length === 0) return [];
    const around = scopes.of(source.nodeAt(comment.range[0]));
    // For the `Program` that is the global scope, and a module's own lies inside it.
    const scope = around.childScopes.find(({ block }) => block === around.block) ?? around;
    return names.map((name) => findVariable(scope, name));
  };
  return getOrCreate(variablesByFile, source, () => new Set(source.comments.filter(isJsDoc).flatMap(namedIn))).has(
    variable,
  );
}
