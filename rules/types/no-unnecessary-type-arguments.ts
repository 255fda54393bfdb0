import { defineRule, fixOrSuggest, ObjectFlags } from 'tslint-ng';
import type { Declaration, Syntax, SyntaxKind, TSESTree, Type, Types, TypeSymbol } from 'tslint-ng';
import type { TypedFileContext } from '../shared/contexts.ts';
import { symbolOfTypeName, typeParameterNamedBy } from '../shared/types/type-names.ts';
import { mentions, referencedName } from '../shared/syntax/written-types.ts';
import { someOf } from '../shared/concurrency.ts';
import type { CallOrNew } from 'tslint-ng/ast';

/** Of several declarations with one name, the kinds that give a type or a class its type parameters, best first. */
const TYPE_KINDS: readonly SyntaxKind[] = ['InterfaceDeclaration', 'TypeAliasDeclaration', 'ClassDeclaration'];
const CLASS_KINDS: readonly SyntaxKind[] = ['ClassDeclaration', 'ClassExpression'];

async function symbolNamedBy(name: TSESTree.Node, types: Types): Promise<TypeSymbol | undefined> {
  const symbol = await types.symbolAt(name);
  return symbol && types.resolveAlias(symbol);
}

function firstOfKinds(symbol: TypeSymbol | undefined, kinds: readonly SyntaxKind[]): Declaration | undefined {
  return kinds.flatMap((wanted) => symbol?.declarations.find(({ kind }) => kind === wanted) ?? [])[0];
}

async function constructorNamedBy(name: TSESTree.Node, types: Types): Promise<Declaration | undefined> {
  const symbol = await symbolNamedBy(name, types);
  if (!symbol) return undefined;
  return (
    firstOfKinds(symbol, CLASS_KINDS) ??
    (await types.constructSignaturesOf(await types.ofSymbol(symbol)))[0]?.declaration
  );
}

/** The declaration whose type parameters the node's type arguments are for. */
async function genericUsedBy(node: TSESTree.Node, context: TypedFileContext): Promise<Declaration | undefined> {
  const { types } = context;
  switch (node.type) {
    case 'TSTypeReference': {
      const symbol = await symbolOfTypeName(node.typeName, context);
      return firstOfKinds(symbol && (await types.resolveAlias(symbol)), TYPE_KINDS);
    }
    case 'TSClassImplements':
    case 'TSInterfaceHeritage':
      return firstOfKinds(await symbolNamedBy(node.expression, types), TYPE_KINDS);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return constructorNamedBy(node.superClass!, types);
    case 'NewExpression':
      return (await types.resolvedSignatureOf(node)).declaration ?? constructorNamedBy(node.callee, types);
    case 'CallExpression':
    case 'JSXOpeningElement':
    case 'TaggedTemplateExpression':
      return (await types.resolvedSignatureOf(node)).declaration;
    default:
      return undefined;
  }
}

/** In an alias, the checker makes a new type for each mention of `Set<Id>`. */
async function isSameType(first: Type, second: Type, types: Types): Promise<boolean> {
  if (first === second) return true;
  if (!first.isObject(ObjectFlags.Reference) || !second.isObject(ObjectFlags.Reference)) return false;
  const partsOf = async (type: Type): Promise<(Type | undefined)[]> =>
    (await Promise.all([types.partOf(type, 'target'), types.typeArgumentsOf(type)])).flat();
  const [left, right] = await Promise.all([partsOf(first), partsOf(second)]);
  return left.length === right.length && left.every((part, index) => part === right[index]);
}

/** Whether the default is built from an earlier type parameter, for which something else is passed here. */
function isRebound(fallback: Syntax, parameters: readonly Syntax[], given: readonly TSESTree.TypeNode[]): boolean {
  return given.slice(0, -1).some((argument, index) => {
    const name = parameters[index]!.child('name')?.value;
    return name !== undefined && referencedName(argument) !== name && mentions(fallback, name);
  });
}

/** Without any type arguments, a call infers them from its arguments before it falls back on the defaults. */
function hasValuesToInferFrom(node: TSESTree.Node): boolean {
  if (node.type === 'TaggedTemplateExpression') return node.quasi.expressions.length > 0;
  return node.type === 'JSXOpeningElement' || ('arguments' in node && node.arguments.length > 0);
}

/** Whether the values that a call is given would make its type parameter something else than the type argument. */
async function infersOtherType(node: TSESTree.Node, generic: Syntax, argument: Type, types: Types): Promise<boolean> {
  const name = generic.list('typeParameters')[0]!.child('name')!.text;
  const constructor = generic.list('members').find(({ kind }) => kind === 'Constructor');
  const parameters = (constructor ?? generic).list('parameters').filter((each) => each.child('name')?.text !== 'this');
  if (node.type === 'JSXOpeningElement') return node.attributes.length > 0 && mentions(parameters[0], name);
  // A tag's first argument holds the texts.
  const values =
    node.type === 'TaggedTemplateExpression' ? [null, ...node.quasi.expressions] : (node as CallOrNew).arguments;
  const signature = await types.resolvedSignatureOf(node);
  return someOf([...values.entries()], async ([index, value]) => {
    const declared = (parameters[index] ?? parameters.at(-1))?.child('type');
    if (!value || (declared && !mentions(declared, name))) return false;
    const own = await types.of(value);
    const expected = declared?.text === name ? argument : await types.argumentTypeOf(signature, index);
    if (own === expected) return false;
    const isWidened =
      !generic.list('typeParameters')[0]!.child('constraint') && (await types.baseOfLiteral(own)) === expected;
    return !isWidened && !(await isSameType(own, expected, types));
  });
}

export default defineRule({
  name: 'no-unnecessary-type-arguments',
  summary: 'Finds a last type argument that equals the default of its parameter.',
  why: 'Leaving it out gives the same type with less to read. In a call with arguments, removing the only type argument turns inference on, so there the edit is a suggestion.',
  examples: {
    bad: ['interface Reply<Body = string> {\n  body: Body;\n}\nlet reply: Reply<string>;'],
    good: ['interface Reply<Body = string> {\n  body: Body;\n}\nlet text: Reply;\nlet count: Reply<number>;'],
  },
  presets: { strict: true },
  needsTypes: true,
  fixable: true,
  messages: {
    isDefault: 'This is the default for the type parameter. Leave it out.',
    remove: 'Remove it, and let the compiler infer the type.',
  },
  visit: ({ report, ...context }) => ({
    async TSTypeParameterInstantiation(list) {
      const { source, scopes, types } = context;
      const { params: given, parent } = list;
      const [node, previous] = [given.at(-1), given.at(-2)];
      const generic = await genericUsedBy(parent, context);
      if (!node || !generic) return;
      const declaration = await types.syntaxOf(generic);
      const parameters = declaration.list('typeParameters');
      const fallback = parameters[given.length - 1]?.child('defaultType');
      if (!fallback || (fallback.kind.endsWith('Keyword') && typeParameterNamedBy(node, scopes))) return;
      const [actual, expected] = await Promise.all([types.of(node), types.of(fallback)]);
      if (!(await isSameType(actual, expected, types)) || isRebound(fallback, parameters, given)) return;
      const startsInference = !previous && hasValuesToInferFrom(parent);
      if (startsInference && (await infersOtherType(parent, declaration, actual, types))) return;
      report({
        node,
        messageId: 'isDefault',
        ...fixOrSuggest(!startsInference, {
          messageId: 'remove',
          fix: (edit) => edit.remove(previous ? [source.outerRange(previous)[1], source.outerRange(node)[1]] : list),
        }),
      });
    },
  }),
});
