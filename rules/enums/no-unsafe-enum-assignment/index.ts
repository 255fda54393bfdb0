import { defineRule, ObjectFlags, perType, TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import {
  enclosingFunction,
  getPropertyName,
  isClassField,
  isFunction,
  isLogicalAssignmentOperator,
  isNodeOfTypes,
  leavesOf,
  type FunctionNode,
} from 'tslint-ng/ast';
import { firstOf } from '../../shared/concurrency.ts';
import { heritageOf } from '../../shared/types/expected-types.ts';
import { visitPassedValues } from '../../shared/syntax/passed-values.ts';
import { missedEnum } from './mismatch.ts';

/** These keep a combination of flags among the enum's bits. */
const FLAG_OPERATORS = new Set(['|', '&', '^', '~', '|=', '&=', '^=']);

/** The flags that `a | b`, `a & ~b` and the like combine. For any other expression, that expression. */
function flagsIn(value: TSESTree.Node): TSESTree.Node[] {
  return leavesOf(value, (node) => {
    if (node.type === 'BinaryExpression' && FLAG_OPERATORS.has(node.operator)) return [node.left, node.right];
    return node.type === 'UnaryExpression' && FLAG_OPERATORS.has(node.operator) ? [node.argument] : undefined;
  });
}

/** The parts of an array or object literal are checked one by one, and a function's results where it returns them. */
function isCheckedInParts(value: TSESTree.Node): boolean {
  return value.type === 'ArrayExpression' || value.type === 'ObjectExpression' || isFunction(value);
}

const NO_ENUM_VALUE =
  TypeFlags.AnyOrUnknown | TypeFlags.BooleanLike | TypeFlags.Nullable | TypeFlags.Void | TypeFlags.Never;

const isPlain = isNodeOfTypes(['CallExpression', 'Identifier', 'MemberExpression', 'TSAsExpression']);

const isConstrained = perType(async (type, types) => (await types.baseConstraintOf(type))?.is(NO_ENUM_VALUE) === false);

function mayHoldEnum(type: Type): boolean {
  return type.is(TypeFlags.EnumLiteral) || !type.is(TypeFlags.AnyOrUnknown | TypeFlags.Primitive | TypeFlags.Never);
}

function functionReturning(value: TSESTree.Node): FunctionNode | undefined {
  const { type } = value.parent!;
  return type === 'ReturnStatement' || type === 'ArrowFunctionExpression' ? enclosingFunction(value) : undefined;
}

/** `satisfies` gives the value no new type, and neither does a function that declares no return type. */
function takesExpectedType(value: TSESTree.Node, site: TSESTree.Node): boolean {
  const fn = functionReturning(value);
  return fn ? fn.returnType !== undefined : site.type !== 'TSSatisfiesExpression';
}

/** The type that a base class or an interface gives to a field with no annotation. */
async function inheritedTypeOf(field: TSESTree.Node, types: Types): Promise<Type | undefined> {
  const name = getPropertyName(field);
  if (name === null) return undefined;
  return firstOf(await heritageOf(field.parent!.parent!, types), ({ type }) => types.propertyTypeOf(type, name));
}

function expectedTypeOf(value: TSESTree.Node, site: TSESTree.Node, types: Types): Promise<Type | undefined> {
  if (site.type === 'AssignmentExpression' || site.type === 'AssignmentPattern') return types.of(site.left);
  if (isClassField(site) && !site.typeAnnotation && !site.static) return inheritedTypeOf(site, types);
  return types.contextualTypeOf(value);
}

async function typeGivenBy(value: TSESTree.Node, types: Types): Promise<Type | undefined> {
  if (value.type === 'SpreadElement') return types.indexedBy(await types.of(value.argument), 'number');
  const type = await types.of(value);
  return functionReturning(value)?.async ? types.awaited(type) : type;
}

export default defineRule({
  name: 'no-unsafe-enum-assignment',
  summary: 'Finds a plain number or string, or a member of another enum, where an enum is expected.',
  why: 'The compiler takes any number for a numeric enum, and `as` takes any string. The code then depends on the values behind the members, and may hold a value that is no member at all. Name the member. Flags of one enum may be combined with `|`, `&`, `^` and `~`.',
  examples: {
    bad: [
      'enum Level { Info, Error }\nconst level: Level = 1;',
      'enum Level { Info, Error }\nlet level = Level.Info;\nlevel++;',
    ],
    good: ['enum Access { Read = 1, Write = 2 }\nconst access: Access = Access.Read | Access.Write;'],
  },
  presets: { strict: true },
  needsTypes: true,
  messages: {
    value: '`{{expected}}` is expected here, but the value may not come from that enum. Use one of its members.',
    arithmetic: 'This can take the `{{expected}}` to a value that is none of its members. Assign a member instead.',
    key: 'The keys of this object are `{{expected}}`, but this one may not come from that enum. Use one of its members.',
  },
  visit({ types, report }) {
    async function reportMissed(
      node: TSESTree.Node,
      messageId: 'arithmetic' | 'key' | 'value',
      given: readonly (Type | undefined)[],
      expected: Type,
    ): Promise<void> {
      const missed = await firstOf(given, async (type) => type && missedEnum(type, expected, types));
      if (missed) report({ node, messageId, data: { expected: await types.textOf(missed) } });
    }

    async function checkArithmetic(node: TSESTree.Node, target: TSESTree.Node): Promise<void> {
      const expected = await types.constrainedOf(target);
      if (!(await types.includes(expected, TypeFlags.EnumLiteral))) return;
      const results = await Promise.all([types.intrinsic('number'), types.intrinsic('string')]);
      await reportMissed(node, 'arithmetic', results, expected);
    }

    function checkValue(value: TSESTree.Node, site: TSESTree.Node): Promise<void> | undefined {
      if (site.type === 'AssignmentExpression') {
        const { left, operator } = site;
        const keepsValue = operator === '=' || isLogicalAssignmentOperator(operator) || FLAG_OPERATORS.has(operator);
        if (!keepsValue) return checkArithmetic(site, left);
      }
      return isCheckedInParts(value) || !takesExpectedType(value, site) ? undefined : checkWhole(value, site);
    }

    async function checkWhole(value: TSESTree.Node, site: TSESTree.Node): Promise<void> {
      // Other rules ask for a value's type too, so that question is the cheaper one. A literal's is often new.
      const own = isPlain(value) ? await types.of(value) : undefined;
      if (own && (own.is(NO_ENUM_VALUE) || (own.is(TypeFlags.TypeParameter) && !(await isConstrained(own, types)))))
        return;
      const expected = await expectedTypeOf(value, site, types);
      if (!expected || expected === own || !mayHoldEnum(expected)) return;
      const given = await Promise.all(flagsIn(value).map((flag) => typeGivenBy(flag, types)));
      await reportMissed(site, 'value', given, expected);
    }

    return {
      ...visitPassedValues(checkValue),
      UpdateExpression: (node) => checkArithmetic(node, node.argument),
      async MemberExpression({ computed, object, property }) {
        if (!computed) return;
        const type = await types.of(object);
        // Only `{ [key in Enum]: T }` as written counts: `Record` and its like are used with raw keys.
        if (!type.isObject(ObjectFlags.Mapped) || (await types.aliasOf(type))) return;
        const [keys, given] = await Promise.all([types.partOf(type, 'constraintType'), types.of(property)]);
        if (keys) await reportMissed(property, 'key', [given], keys);
      },
    };
  },
});
