import { defineRule, ObjectFlags, option, perType, specifierOption, SymbolFlags, TypeFlags } from 'tslint-ng';
import type { Source, Suggestion, TSESTree, Type, Types } from 'tslint-ng';
import { operandText, Precedence, replaceExpression } from 'tslint-ng/ast';
import { isArrayOrTuple } from '../shared/types/type-kinds.ts';

type Spread = TSESTree.JSXSpreadAttribute | TSESTree.SpreadElement;

/** What a value can be that makes it unfit for an object spread, the most telling first. */
const MISUSES = ['promise', 'function', 'map', 'array', 'iterable', 'instance', 'class'] as const;
type Misuse = (typeof MISUSES)[number];

/** The members of a union, each split into the members of its intersection. */
async function partsOf(type: Type, types: Types): Promise<Type[]> {
  const members = await types.unionMembers(type);
  return (await Promise.all(members.map((member) => types.intersectionMembers(member)))).flat();
}

async function isMap(type: Type, types: Types): Promise<boolean> {
  return (await types.isBuiltin(type, 'Map')) || types.isBuiltin(type, 'ReadonlyMap');
}

/** `Date` and its kind are no classes, but an interface with a constructor of the same name. */
async function classRoleOf(type: Type, types: Types): Promise<'instance' | 'class' | undefined> {
  if (type.isObject(ObjectFlags.InstantiationExpressionType)) return 'class';
  const symbol = await types.symbolOf(type);
  if (symbol?.is(SymbolFlags.Class)) return type.isObject(ObjectFlags.Anonymous) ? 'class' : 'instance';
  if (!symbol?.is(SymbolFlags.Interface) || !symbol.is(SymbolFlags.Variable)) return undefined;
  return (await types.constructSignaturesOf(await types.ofSymbol(symbol))).length > 0 ? 'instance' : undefined;
}

const misuseOf = perType(async (type, types): Promise<Misuse | undefined> => {
  if (!type.is(TypeFlags.Object)) return undefined;
  if (await isArrayOrTuple(type, types)) return 'array';
  const [isPromise, isCallable, properties, iterator, classRole] = await Promise.all([
    types.isBuiltin(type, 'Promise'),
    types.mayBeCallable(type),
    types.propertiesOf(type),
    types.wellKnownPropertyOf(type, 'iterator'),
    classRoleOf(type, types),
  ]);
  if (isPromise) return 'promise';
  if (isCallable && properties.length === 0) return 'function';
  if (iterator) return (await isMap(type, types)) ? 'map' : 'iterable';
  return classRole;
});

function suggestAwait({ argument }: Spread, source: Source): Suggestion<'addAwait'> {
  const text = `await ${operandText(argument, Precedence.Unary, source)}`;
  return { messageId: 'addAwait', fix: (edit) => edit.replace(argument, text) };
}

function suggestEntries({ argument, parent }: Spread, source: Source): Suggestion<'useEntries'> {
  const text = `Object.fromEntries(${operandText(argument, Precedence.Assignment, source)})`;
  const isAlone = parent.type === 'ObjectExpression' && parent.properties.length === 1;
  return {
    messageId: 'useEntries',
    fix: () => replaceExpression(isAlone ? parent : argument, { text, precedence: Precedence.Call }, source),
  };
}

export default defineRule({
  name: 'no-misused-spread',
  summary: 'Finds `...` on a value that does not spread as it seems to.',
  why: "Spreading into an object copies own enumerable properties and nothing else. That loses a promise's result, a map's entries and an instance's methods, and turns an array into numbered keys. Spreading a string splits it into code points, which breaks up emoji and accented letters.",
  examples: {
    bad: [
      "const headers = new Map([['accept', '*/*']]);\nconst copy = { ...headers };",
      'declare const name: string;\nconst letters = [...name];',
    ],
    good: ["const headers = new Map([['accept', '*/*']]);\nconst copy = Object.fromEntries(headers);"],
  },
  presets: { strict: true },
  needsTypes: true,
  options: [option.object({ allow: option.list(specifierOption).default([]).describe('Types that may be spread.') })],
  messages: {
    string:
      'Spreading a string splits emoji and accented letters into code points. Use `Intl.Segmenter` for characters.',
    promise: 'Spreading a promise copies nothing of its result. Await it first.',
    function: 'This function has no properties to spread. Call it, if you meant its result.',
    map: 'Spreading a map into an object copies none of its entries. Use `Object.fromEntries`.',
    array: 'Spreading an array into an object gives numbered keys. Spread it into an array instead.',
    iterable: 'Spreading an iterable into an object does not iterate it. Spread it into an array instead.',
    instance: "Spreading an instance drops its class's methods and accessors. Copy the properties that you need.",
    class: 'Spreading a class copies only its static fields. Copy the properties that you need.',
    addAwait: 'Add `await`.',
    useEntries: 'Use `Object.fromEntries`.',
  },
  visit({ source, types, options: [{ allow }], report }) {
    async function checkInList(node: Spread): Promise<void> {
      const type = await types.constrainedOf(node.argument);
      if (!(await partsOf(type, types)).some((leaf) => leaf.is(TypeFlags.StringLike))) return;
      if (!(await types.matches(type, allow))) report({ node, messageId: 'string' });
    }
    async function checkInObject(node: Spread): Promise<void> {
      const type = await types.constrainedOf(node.argument);
      const found = await Promise.all((await partsOf(type, types)).map((leaf) => misuseOf(leaf, types)));
      const misuse = MISUSES.find((each) => found.includes(each));
      if (!misuse || (await types.matches(type, allow))) return;
      const isAlwaysMap = misuse === 'map' && (await types.every(type, (member) => isMap(member, types)));
      const suggest = misuse === 'promise' ? suggestAwait : isAlwaysMap ? suggestEntries : undefined;
      report({ node, messageId: misuse, suggestions: suggest && [suggest(node, source)] });
    }
    return {
      JSXSpreadAttribute: checkInObject,
      SpreadElement(node) {
        if (node.parent.type === 'ObjectExpression') return checkInObject(node);
        return node.parent.type === 'NewExpression' ? undefined : checkInList(node);
      },
    };
  },
});
