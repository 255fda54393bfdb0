import { defineRule, TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';
import { containsAny, leaksAnyInto, mayBeAny, mayContainAny } from '../shared/types/any-leaks.ts';
import { isPattern } from '../shared/syntax/binding-patterns.ts';
import { isArrayOf } from '../shared/types/type-kinds.ts';
import { describeUnsafe } from './shared/unsafe-messages.ts';
import { hasJsDocType } from '../shared/syntax/jsdoc.ts';

type Pattern = TSESTree.ArrayPattern | TSESTree.ObjectPattern;

/** Asks for the type of the place that a value goes to. `undefined` where the place takes its type from the value. */
type Receiver = (() => Promise<Type | undefined>) | undefined;

/** Each target in a pattern, with the type of the part that it takes, where that is known. */
async function partsOf(pattern: Pattern, type: Type, types: Types): Promise<[TSESTree.Node, Type | undefined][]> {
  if (pattern.type === 'ArrayPattern') {
    const items = type.isTuple ? await types.typeArgumentsOf(type) : [];
    return pattern.elements.flatMap((target, index) =>
      target && target.type !== 'RestElement' ? [[target, items[index]]] : [],
    );
  }
  return Promise.all(
    pattern.properties
      .filter((property) => property.type === 'Property')
      .map(async (property) => {
        const name = getPropertyName(property);
        return [property.value, name === null ? undefined : await types.propertyTypeOf(type, name)];
      }),
  );
}

export default defineRule({
  name: 'no-unsafe-assignment',
  summary: 'Finds an `any` that is assigned to a variable or a property.',
  why: 'An `any` that is stored spreads: the compiler checks nothing that is done with it, or believes a declared type that nobody checked. The same goes for a `Set<any>` stored as a `Set<string>`. Store it as `unknown`, and narrow it before use.',
  examples: {
    bad: ["const settings = JSON.parse('{}');", 'const names: Set<string> = new Set<any>();'],
    good: ["const settings: unknown = JSON.parse('{}');", 'const names: Set<string> = new Set();'],
  },
  presets: { recommended: true },
  needsTypes: true,
  messages: {
    any: 'This assigns a value of {{type}}, which the compiler cannot check. {{advice}}',
    typeArgument: 'This assigns a value of {{type}} to a place of type `{{expected}}`, unchecked. {{advice}}',
    destructured: 'This takes a value of {{type}} out by destructuring, so its use is not checked. {{advice}}',
    spread: 'This spreads a value of {{type}} into an array, so the items are not checked. {{advice}}',
  },
  visit({ source, types, report }) {
    /** Says whether it reported. */
    async function checkValue(node: TSESTree.Node, value: TSESTree.Node, receiver: Receiver): Promise<boolean> {
      const type = await types.of(value);
      if (type.is(TypeFlags.Any)) {
        if ((await receiver?.())?.is(TypeFlags.Unknown)) return false;
        report({ node, messageId: 'any', data: await describeUnsafe(type, value, types) });
        return true;
      }
      const expected = receiver && (await containsAny(type, types)) ? await receiver() : undefined;
      if (!expected || !(await leaksAnyInto(expected, value, types))) return false;
      const [data, expectedText] = await Promise.all([describeUnsafe(type, value, types), types.textOf(expected)]);
      report({ node, messageId: 'typeArgument', data: { ...data, expected: expectedText } });
      return true;
    }

    async function checkTarget(target: TSESTree.Node, type: Type): Promise<void> {
      if (type.is(TypeFlags.Any) || (target.type === 'ArrayPattern' && (await isArrayOf(type, TypeFlags.Any, types)))) {
        report({ node: target, messageId: 'destructured', data: await describeUnsafe(type, target, types) });
      } else if (isPattern(target)) {
        const parts = await partsOf(target, type, types);
        await Promise.all(parts.map(async ([inner, part]) => part && checkTarget(inner, part)));
      }
    }

    async function checkAssignment(
      node: TSESTree.Node,
      target: TSESTree.Node,
      value: TSESTree.Node,
      hasOwnType: boolean,
    ): Promise<void> {
      if (await checkValue(node, value, hasOwnType ? () => types.of(target) : undefined)) return;
      if (isPattern(target)) await checkTarget(target, await types.of(value));
    }

    function check(
      node: TSESTree.Node,
      target: TSESTree.Node,
      value: TSESTree.Node | null,
      hasOwnType: boolean,
    ): Promise<void> | undefined {
      const isSuspect = value && (isPattern(target) || (hasOwnType ? mayContainAny(value) : mayBeAny(value)));
      return isSuspect ? checkAssignment(node, target, value, hasOwnType) : undefined;
    }

    const checkField = (node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition): Promise<void> | undefined =>
      check(node, node, node.value, node.typeAnnotation !== undefined || hasJsDocType(node, source));

    async function checkInContext(node: TSESTree.Node, value: TSESTree.Node): Promise<void> {
      await checkValue(node, value, () => types.contextualTypeOf(value));
    }

    async function checkSpread(node: TSESTree.SpreadElement): Promise<void> {
      const type = await types.of(node.argument);
      if (!type.is(TypeFlags.Any) && !(await isArrayOf(type, TypeFlags.Any, types))) return;
      report({ node, messageId: 'spread', data: await describeUnsafe(type, node.argument, types) });
    }

    return {
      AccessorProperty: checkField,
      PropertyDefinition: checkField,
      AssignmentExpression: (node) => (node.operator === '=' ? check(node, node.left, node.right, true) : undefined),
      AssignmentPattern: (node) => check(node, node.left, node.right, true),
      VariableDeclarator: (node) =>
        check(node, node.id, node.init, node.id.typeAnnotation !== undefined || hasJsDocType(node, source)),
      Property(node) {
        if (node.parent.type !== 'ObjectExpression') return undefined;
        // The type of an accessor is that of its property.
        if (node.kind !== 'init') return checkAssignment(node, node, node.value, false);
        return mayContainAny(node.value) ? checkInContext(node, node.value) : undefined;
      },
      JSXAttribute({ value }) {
        if (value?.type !== 'JSXExpressionContainer' || !mayContainAny(value.expression)) return undefined;
        return checkInContext(value.expression, value.expression);
      },
      SpreadElement: (node) => (node.parent.type === 'ArrayExpression' ? checkSpread(node) : undefined),
    };
  },
});
