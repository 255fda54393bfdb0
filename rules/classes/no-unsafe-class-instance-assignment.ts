import { defineRule, ObjectFlags, perType, SymbolFlags, TypeFlags } from 'tslint-ng';
import type { TSESTree, Type, Types, TypeSymbol } from 'tslint-ng';
import { alternativesOf, leavesOf } from 'tslint-ng/ast';
import { filterOf, firstOf, someOf } from '../shared/concurrency.ts';
import { visitPassedValues } from '../shared/syntax/passed-values.ts';

const MAX_DEPTH = 4;
const OBJECT = TypeFlags.Object | TypeFlags.Intersection;
const NO_OBJECT = TypeFlags.Primitive | TypeFlags.AnyOrUnknown | TypeFlags.Never;
const INSTANCE = ObjectFlags.ClassOrInterface | ObjectFlags.Reference;

const NEVER_STANDS_IN = new Set([
  'ArrowFunctionExpression',
  'BinaryExpression',
  'FunctionExpression',
  'Literal',
  'SpreadElement',
  'TemplateLiteral',
  'UnaryExpression',
  'UpdateExpression',
]);

/** The operands that an expression may evaluate to, without those that the syntax rules out. */
function candidatesIn(value: TSESTree.Node): TSESTree.Node[] {
  const results = leavesOf(value, (node) =>
    node.type === 'LogicalExpression' && node.operator === '&&' ? [node.right] : alternativesOf(node),
  );
  return results.filter(({ type }) => !NEVER_STANDS_IN.has(type));
}

/** The classes that every value of the type is an instance of, nearest first. */
const classesOf: (type: Type, types: Types) => Promise<readonly TypeSymbol[]> = perType(
  async (type, types): Promise<readonly TypeSymbol[]> => {
    // All instances of a generic class or interface have the same ancestors.
    const generic = type.isObject(ObjectFlags.Reference) ? await types.partOf(type, 'target') : undefined;
    if (generic && generic !== type) return classesOf(generic, types);
    if (type.is(TypeFlags.Object) && !type.isObject(INSTANCE)) return [];
    const classes: TypeSymbol[] = [];
    // Iterating a set visits what is added meanwhile.
    const ancestors = new Set([type]);
    for (const ancestor of ancestors) {
      const resolved = await types.constrained(ancestor);
      const [symbol, bases, members] = await Promise.all([
        resolved.isObject(INSTANCE) ? types.symbolOf(resolved) : undefined,
        types.baseTypesOf(resolved),
        types.intersectionMembers(resolved),
      ]);
      if (symbol?.is(SymbolFlags.Class)) classes.push(symbol);
      for (const next of [...bases, ...members]) ancestors.add(next);
    }
    return classes;
  },
);

/** As `classesOf`, but a `Readonly<Point>` is taken to be a view of a real `Point`. */
async function classesBehind(type: Type, types: Types): Promise<readonly TypeSymbol[]> {
  const viewed = type.isObject(ObjectFlags.Mapped) ? await types.aliasArgumentsOf(type) : [];
  return classesOf(viewed[0] ?? type, types);
}

async function imitatedInArguments(
  value: Type,
  expected: Type,
  types: Types,
  depth: number,
): Promise<TypeSymbol | undefined> {
  if (depth === MAX_DEPTH || ![value, expected].every((type) => type.isObject(ObjectFlags.Reference))) return undefined;
  const [generic, expectedGeneric] = await Promise.all([
    types.partOf(value, 'target'),
    types.partOf(expected, 'target'),
  ]);
  if (generic !== expectedGeneric) return undefined;
  const [given, wanted] = await Promise.all([types.typeArgumentsOf(value), types.typeArgumentsOf(expected)]);
  return firstOf(given.slice(0, wanted.length), (item, index) => imitatedBy(item, wanted[index]!, types, depth + 1));
}

/** The class that the first choice asks for, if each choice asks for a class that the value is no instance of. */
async function unmetClassOf(value: Type, choices: readonly Type[], types: Types): Promise<TypeSymbol | undefined> {
  const [classes, demands] = await Promise.all([
    classesBehind(value, types),
    Promise.all(choices.map(async (choice) => (await classesOf(choice, types))[0])),
  ]);
  return demands.every((demand) => demand && !classes.includes(demand)) ? demands[0] : undefined;
}

/** The class that the expected type asks for, where the value only has its shape. */
async function imitatedBy(value: Type, expected: Type, types: Types, depth: number): Promise<TypeSymbol | undefined> {
  if (value === expected) return undefined;
  const [given, wanted] = await Promise.all([types.constrained(value), types.constrained(expected)]);
  const [values, choices] = await Promise.all([types.unionMembers(given), types.unionMembers(wanted)]);
  const objects = values.filter((member) => member.is(OBJECT) && !choices.includes(member));
  const places = choices.filter((choice) => !choice.is(TypeFlags.Primitive));
  return firstOf(objects, async (object) => {
    const imitatedInside = (among: readonly Type[]): Promise<TypeSymbol | undefined> =>
      firstOf(among, (place) => imitatedInArguments(object, place, types, depth));
    if (!(await someOf(places, async (place) => (await classesOf(place, types)).length > 0)))
      return imitatedInside(places);
    // An assertion on a union picks members, so only those that fit each other are taken to be meant.
    const isOneToOne = values.length === 1 && choices.length === 1;
    const meant = isOneToOne ? places : await filterOf(places, (place) => types.isAssignable(object, place));
    return (await unmetClassOf(object, meant, types)) ?? imitatedInside(meant);
  });
}

async function namesClass(type: Type, types: Types, depth: number): Promise<boolean> {
  return types.some(await types.constrained(type), async (choice) => {
    if (choice.is(TypeFlags.Primitive)) return false;
    const [classes, parts] = await Promise.all([classesOf(choice, types), types.typeArgumentsOf(choice)]);
    return classes.length > 0 || (depth < MAX_DEPTH && someOf(parts, (part) => namesClass(part, types, depth + 1)));
  });
}

const mayBeObject = perType(async (type, types) => types.includes(await types.constrained(type), OBJECT));
const mayExpectInstance = perType((type, types) => namesClass(type, types, 0));

export default defineRule({
  name: 'no-unsafe-class-instance-assignment',
  summary: 'Finds a value that only has the shape of a class, where an instance of that class is expected.',
  why: 'The compiler accepts any object with the same public members as an instance. Such an object never ran the constructor, and fails `instanceof`. Construct an instance, or expect an interface.',
  examples: {
    bad: ['class Money {\n  cents = 0;\n}\nconst price: Money = { cents: 250 };'],
    good: ['class Money {\n  cents = 0;\n}\nconst price: Money = new Money();'],
  },
  presets: { strict: true },
  needsTypes: true,
  messages: {
    imitation:
      'An instance of `{{name}}` is expected, but nothing shows that this was made by its constructor. Use `new`, or expect an interface.',
  },
  visit({ types, report }) {
    async function check(node: TSESTree.Node): Promise<void> {
      // Other rules ask for a value's type too, so that question is the cheaper one.
      const given = await types.of(node);
      if (given.is(NO_OBJECT) || (given.is(TypeFlags.TypeParameter) && !(await mayBeObject(given, types)))) return;
      const expected = await types.contextualTypeOf(node);
      if (!expected || expected === given || expected.is(NO_OBJECT)) return;
      if (!(await mayExpectInstance(expected, types))) return;
      // The items of an array literal are checked one by one.
      const depth = node.type === 'ArrayExpression' ? MAX_DEPTH : 0;
      const imitated = await imitatedBy(given, expected, types, depth);
      if (imitated) report({ node, messageId: 'imitation', data: { name: imitated.name } });
    }

    return visitPassedValues((value) => {
      const candidates = candidatesIn(value);
      if (candidates.length < 2) return candidates[0] && check(candidates[0]);
      return Promise.all(candidates.map(check)).then(() => undefined);
    });
  },
});
