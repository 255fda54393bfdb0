// Where our helpers answer otherwise than typescript-eslint's on purpose. `docs/ast.md` lists the same.
import type { Scopes, TSESTree, Variable } from 'tslint-ng';
import * as ast from 'tslint-ng/ast';

export type Helper = keyof typeof ast;
export type EffectOptions = NonNullable<Parameters<typeof ast.hasSideEffect>[2]>;

interface Difference {
  node: TSESTree.Node;
  ours: unknown;
  theirs: unknown;
  options: EffectOptions | undefined;
  scopes: Scopes;
}

/** `undefined` for a difference that is not meant. */
export function reasonFor(helper: Helper, difference: Difference): string | undefined {
  const { node, ours, theirs } = difference;
  switch (helper) {
    case 'isParenthesized':
      return ours === false ? whyNotParenthesized(node) : undefined;
    case 'hasSideEffect':
      return ours ? whyAnEffect(difference) : whyNoEffect(difference);
    case 'getFunctionHeadLocation':
      return ast.isFunction(node) && node.typeParameters ? 'a `(` in type parameters does not end the head' : undefined;
    case 'getPropertyName':
      if (ours === null) return whyUnknown(difference);
      if (theirs !== null) return undefined;
      return /^(?:TS|Accessor|Chain)/.test(node.type) ? 'we name more kinds of node' : whyKnown(difference);
    case 'getStaticValue':
    case 'getStringIfConstant':
      if (ours !== null) return theirs === null ? whyKnown(difference) : undefined;
      return isMereName(difference) ? 'a name that is no reference has no value' : whyUnknown(difference);
    default:
      return undefined;
  }
}

function whyNotParenthesized(node: TSESTree.Node): string | undefined {
  const { parent } = node;
  if (parent && 'params' in parent && parent.params.length === 1) return 'the parentheses belong to a parameter list';
  if (parent?.type === 'ChainExpression') return 'the parentheses belong to what holds the optional chain';
  return node.type === 'TemplateElement' ? 'the parentheses belong to what holds the template' : undefined;
}

function evaluatedParts(root: TSESTree.Node): TSESTree.Node[] {
  return [...ast.walk(root, (node) => !ast.isFunction(node))];
}

function whyAnEffect({ node, options }: Difference): string | undefined {
  const parts = evaluatedParts(node);
  const types = new Set<string>(parts.map(({ type }) => type));
  if (types.has('TaggedTemplateExpression') || types.has('Decorator')) return 'a tag or a decorator is called';
  if (options?.considerGetters && types.has('SpreadElement')) return 'spreading calls getters';
  const converts = (part: TSESTree.Node): boolean =>
    part.type === 'TemplateLiteral' || (part.type === 'BinaryExpression' && part.operator === '**');
  const mayConvert = options?.considerImplicitTypeConversion && parts.some(converts);
  return mayConvert ? 'a template or `**` converts its values' : undefined;
}

function whyNoEffect({ node, options }: Difference): string | undefined {
  const parts = evaluatedParts(node);
  if (parts.some(({ type }) => type === 'FunctionDeclaration')) return 'declaring a function does not run it';
  const convertsNothing = (part: TSESTree.Node): boolean =>
    ast.isUnary(part, '!') || (part.type === 'BinaryExpression' && [part.left, part.right].some(ast.isNullLiteral));
  const isHarmless = options?.considerImplicitTypeConversion && parts.some(convertsNothing);
  return isHarmless ? '`!a` and `a == null` call nothing' : undefined;
}

type Place = Pick<Difference, 'node' | 'scopes'>;

function isMereName({ node, scopes }: Place): boolean {
  return node.type === 'Identifier' && !scopes.referenceOf(node);
}

function variableAt({ node, scopes }: Place): Variable | null | undefined {
  return node.type === 'Identifier' ? scopes.referenceOf(node)?.resolved : undefined;
}

function initializerAt(place: Place): TSESTree.Node | null | undefined {
  return variableAt(place)
    ?.defs.map(({ node }) => node)
    .find(ast.isVariableDeclarator)?.init;
}

function whyKnown({ node: root, scopes }: Place): string | undefined {
  for (const node of evaluatedParts(root).filter((part) => ast.getStaticValue(part, scopes))) {
    const hasTwin = variableAt({ node, scopes })?.defs.some(({ isVariableDefinition }) => !isVariableDefinition);
    if (hasTwin) return 'a constant may share its name with a type';
    const initializer = initializerAt({ node, scopes });
    const reason = initializer && whyKnown({ node: initializer, scopes });
    if (reason) return reason;
  }
  return undefined;
}

/** The built-ins in the workloads that `getStaticValue` does not know on purpose. Any other is a loss to explain. */
const LEFT_ALONE = new Set(
  [
    // They hold state, or make objects that do.
    'ArrayBuffer Date Float64Array Function Int32Array Intl Promise Proxy Uint32Array Uint8Array WeakMap WeakSet',
    // They change or inspect objects, which would be the linter's own.
    'Array.prototype Object.assign Object.create Object.defineProperties Object.defineProperty Object.fromEntries',
    'Object.getOwnPropertyDescriptor Object.getOwnPropertyDescriptors Object.getOwnPropertyNames Object.hasOwn',
    'Object.getOwnPropertySymbols Object.getPrototypeOf Object.prototype Object.setPrototypeOf Reflect',
    // They may run a callback or a regular expression, or their result varies.
    'Array#filter Array#forEach Array#map Array.from JSON.parse Math.random RegExp#exec RegExp#test',
    // Only a type, or a polyfill's addition. typescript-eslint takes them to be `undefined`.
    'PropertyDescriptor ReadonlyArray Record Symbol.observable',
  ].flatMap((names) => names.split(' ')),
);

/** A global, or a member of a known value, as in `Promise`, `Object.prototype` and `Array#map`. */
function builtInAt({ node, scopes }: Place): string | undefined {
  if (node.type === 'Identifier') return scopes.isGlobal(node) ? node.name : undefined;
  if (node.type !== 'MemberExpression') return undefined;
  const owner = ast.getStaticValue(node.object, scopes)?.value;
  if (owner === undefined || owner === null) return undefined;
  const key = ast.getPropertyName(node, scopes);
  if (owner === JSON || owner === Math) return `${owner === JSON ? 'JSON' : 'Math'}.${key}`;
  return typeof owner === 'function' ? `${owner.name}.${key}` : `${owner.constructor.name}#${key}`;
}

/** Finds the innermost part that we do not know, through the initializers of variables. */
function whyUnknown({ node: root, scopes }: Place): string | undefined {
  const isUnknown = (node: TSESTree.Node): boolean => ast.getStaticValue(node, scopes) === null;
  for (const node of evaluatedParts(root).reverse().filter(isUnknown)) {
    const builtIn = builtInAt({ node, scopes });
    if (builtIn !== undefined) return LEFT_ALONE.has(builtIn) ? 'a built-in that we leave alone' : undefined;
    const initializer = initializerAt({ node, scopes });
    if (!initializer) continue;
    const value = ast.getStaticValue(initializer, scopes)?.value;
    if (typeof value === 'object') return 'an object that is changed or passed on';
    const reason = whyUnknown({ node: initializer, scopes });
    if (reason) return reason;
  }
  return undefined;
}
