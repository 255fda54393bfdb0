import { defineRule, option, perType, specifierOption, SymbolFlags, TypeFlags } from 'tslint-ng';
import type { Specifier, TSESTree, Type, Types, TypeSymbol } from 'tslint-ng';
import { takeUnseen } from '../shared/collections.ts';
import { filterOf, someOf } from '../shared/concurrency.ts';
import { isArrayOrTuple } from '../shared/types/type-kinds.ts';
import { bindingOf } from './shared/parameters.ts';

interface Leniency {
  allow: readonly Specifier[];
  treatMethodsAsReadonly: boolean;
}

/** The outermost level of a type: what can be written there, and the types below it. */
interface Layer {
  writable?: 'data' | 'methods' | undefined;
  parts: readonly Type[];
}

/** Generic types can unfold without end. */
const MAX_TYPES = 5000;

function isMethod(property: TypeSymbol): boolean {
  const kind = property.declarations.at(-1)?.kind;
  return property.is(SymbolFlags.Method) || kind === 'MethodDeclaration' || kind === 'MethodSignature';
}

/** A symbol key marks a brand or a table for the engine, such as `Symbol.unscopables`, and holds no data to guard. */
function holdsData(property: TypeSymbol): boolean {
  return !isMethod(property) && !property.name.startsWith('__@');
}

async function layerOfList(type: Type, types: Types): Promise<Layer> {
  const [parts, tuple, symbol] = await Promise.all([
    types.typeArgumentsOf(type),
    types.tupleShapeOf(type),
    types.symbolOf(type),
  ]);
  const isReadonly = tuple ? tuple.isReadonly : symbol?.name === 'ReadonlyArray';
  return { writable: isReadonly ? undefined : 'data', parts };
}

async function layerOfObject(type: Type, types: Types): Promise<Layer> {
  const [all, indexInfos] = await Promise.all([types.propertiesOf(type), types.indexInfosOf(type)]);
  const properties = all.filter(({ name }) => !name.startsWith('__#'));
  const indices = indexInfos.filter(({ keyType }) => keyType.is(TypeFlags.String | TypeFlags.Number));
  const writable = await filterOf(properties, async (property) => !(await types.isReadonly(property)));
  if (!writable.every(isMethod) || !indices.every(({ isReadonly }) => isReadonly))
    return { writable: 'data', parts: [] };
  const values = await Promise.all(properties.filter(holdsData).map((each) => types.ofSymbol(each)));
  return {
    writable: writable.length > 0 ? 'methods' : undefined,
    parts: [...values, ...indices.map(({ valueType }) => valueType)],
  };
}

const layerOf = perType(async (type, types): Promise<Layer> => {
  if (type.is(TypeFlags.Union)) return { parts: await types.unionMembers(type) };
  if (type.is(TypeFlags.Conditional)) return { parts: await types.branchesOf(type) };
  if (type.is(TypeFlags.Intersection)) {
    const members = await types.intersectionMembers(type);
    // A branded primitive is still a primitive.
    if (members.some((member) => member.is(TypeFlags.Primitive))) return { parts: [] };
    return (await someOf(members, (member) => isArrayOrTuple(member, types)))
      ? { parts: members }
      : layerOfObject(type, types);
  }
  if (!type.is(TypeFlags.Object)) return { parts: [] };
  // `Readonly<T>` is a list if `T` extends one.
  const apparent = await types.apparent(type);
  return (await isArrayOrTuple(apparent, types)) ? layerOfList(apparent, types) : layerOfObject(type, types);
});

async function isMutable(root: Type, { allow, treatMethodsAsReadonly }: Leniency, types: Types): Promise<boolean> {
  const seen = new Set([root]);
  for (let level = [root]; level.length > 0 && seen.size < MAX_TYPES;) {
    const checked = await filterOf(level, async (type) => !(await types.matches(type, allow)));
    const layers = await Promise.all(checked.map((type) => layerOf(type, types)));
    if (layers.some(({ writable }) => writable === 'data' || (writable && !treatMethodsAsReadonly))) return true;
    const below = layers.flatMap(({ parts }) => parts);
    level = takeUnseen(below, seen);
  }
  return false;
}

export default defineRule({
  name: 'prefer-readonly-parameter-types',
  summary: 'Finds parameters whose type would let the function change its argument.',
  why: 'A deeply read-only type promises the caller that the argument comes back unchanged, and lets read-only values be passed. Primitives and plain functions count as read-only. An array, tuple or object counts when it and all that it holds are `readonly`.',
  examples: {
    bad: ['function sum(prices: number[]) {}', 'function draw(box: { readonly corners: number[] }) {}'],
    good: ['function sum(prices: readonly number[]) {}', 'function draw(box: Readonly<{ width: number }>) {}'],
  },
  presets: { all: true },
  needsTypes: true,
  typescriptOnly: true,
  options: [
    option.object({
      allow: option.list(specifierOption).default([]).describe('Types that count as read-only, at any depth.'),
      checkParameterProperties: option
        .boolean()
        .default(true)
        .describe('Check constructor parameters that also declare a field.'),
      ignoreInferredTypes: option.boolean().default(false).describe('Ignore parameters that have no annotation.'),
      treatMethodsAsReadonly: option
        .boolean()
        .default(false)
        .describe('Count methods as read-only, although they can be reassigned.'),
    }),
  ],
  messages: { mutable: "This parameter's type lets the function change its argument. Make it deeply `readonly`." },
  visit({ types, options: [settings], report }) {
    async function checkParameter(parameter: TSESTree.Parameter): Promise<void> {
      if (parameter.type === 'TSParameterProperty' && !settings.checkParameterProperties) return;
      const node = bindingOf(parameter);
      const annotation = (node.type === 'AssignmentPattern' ? node.left : node).typeAnnotation?.typeAnnotation;
      if (annotation ? annotation.type.endsWith('Keyword') : settings.ignoreInferredTypes) return;
      const type = await (annotation ? types.fromTypeNode(annotation) : types.of(parameter));
      if (await isMutable(type, settings, types)) report({ node, messageId: 'mutable' });
    }
    async function check({ params }: { params: readonly TSESTree.Parameter[] }): Promise<void> {
      await Promise.all(params.map(checkParameter));
    }
    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
      TSCallSignatureDeclaration: check,
      TSConstructSignatureDeclaration: check,
      TSDeclareFunction: check,
      TSEmptyBodyFunctionExpression: check,
      TSFunctionType: check,
      TSMethodSignature: check,
    };
  },
});
