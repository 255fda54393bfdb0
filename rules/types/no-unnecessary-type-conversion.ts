import { defineRule, TypeFlags, type Fix, type Range, type TSESTree, type Type } from 'tslint-ng';
import { isLiteralOf, isStatementListParent, isUnary, operandText, Precedence, replaceExpression } from 'tslint-ng/ast';
import { callOfMethod } from '../shared/syntax/method-calls.ts';
import type { Primitive } from '../shared/types/primitive-types.ts';
import { operandTypeOf } from '../shared/syntax/additions.ts';
import { replaceWithPart } from '../shared/edits/unwrapping.ts';

interface Conversion {
  node: TSESTree.Node;
  value: TSESTree.Node;
  to: Primitive;
  /** The part of the node that does the converting. */
  range: Range;
}

const CONVERTERS = new Map<string, Primitive>([
  ['BigInt', 'bigint'],
  ['Boolean', 'boolean'],
  ['Number', 'number'],
  ['String', 'string'],
]);

/** A branded type has none of these, and converting it does drop the brand. */
const FLAGS: Record<Primitive, number> = {
  bigint: TypeFlags.BigIntLike,
  boolean: TypeFlags.BooleanLike,
  number: TypeFlags.NumberLike,
  string: TypeFlags.StringLike,
};

function isInt32({ value }: Type): boolean {
  return typeof value === 'number' && value === (value | 0);
}

function isPlainString(type: Type): boolean {
  return type.is(TypeFlags.StringLike) && !type.is(TypeFlags.EnumLike);
}

export default defineRule({
  name: 'no-unnecessary-type-conversion',
  summary: 'Finds conversions to the type that a value already has.',
  why: 'They do nothing, and suggest that the value could be something else. If it really can, its type is wrong and should be corrected.',
  examples: {
    bad: ['const label = (name: string) => String(name);', 'const isOn = (flag: boolean) => !!flag;'],
    good: ['const label = (count: number) => String(count);'],
  },
  presets: { strict: true },
  needsTypes: true,
  messages: {
    unchanged: 'This value is already a {{to}}, so the conversion does nothing. Remove it.',
    remove: 'Remove the conversion.',
    satisfies: 'Replace the conversion with `satisfies {{to}}`.',
  },
  visit({ source, scopes, types, report }) {
    function reportConversion({ node, value, to, range }: Conversion): void {
      const text = operandText(value, Precedence.Update, source);
      const statement = node.type === 'AssignmentExpression' ? node.parent : undefined;
      const remove: Fix = (edit) => {
        if (statement?.type === 'ExpressionStatement' && isStatementListParent(statement.parent))
          return edit.remove(statement);
        if (text === source.textOf(value)) return replaceWithPart(node, value, source);
        return replaceExpression(node, { text, precedence: Precedence.Primary }, source);
      };
      // With this precedence it gets parentheses beside any operator, where `satisfies` is hard to read without.
      const checked = { text: `${text} satisfies ${to}`, precedence: Precedence.Assignment };
      const data = { to };
      report({
        range,
        messageId: 'unchanged',
        data,
        suggestions: [
          { messageId: 'remove', fix: remove },
          { messageId: 'satisfies', data, fix: () => replaceExpression(node, checked, source) },
        ],
      });
    }

    async function isUnchanged(value: TSESTree.Node, to: Primitive): Promise<boolean> {
      return types.every(await types.constrained(await operandTypeOf(value, types)), (member) => member.is(FLAGS[to]));
    }

    async function check(conversion: Conversion): Promise<void> {
      if (await isUnchanged(conversion.value, conversion.to)) reportConversion(conversion);
    }

    async function checkMembers(conversion: Conversion, isKept: (member: Type) => boolean): Promise<void> {
      if (await types.every(await types.constrainedOf(conversion.value), isKept)) reportConversion(conversion);
    }

    return {
      AssignmentExpression(node) {
        if (node.operator !== '+=' || !isLiteralOf(node.right, '')) return undefined;
        return check({ node, value: node.left, to: 'string', range: node.range });
      },
      BinaryExpression(node) {
        const { operator, left, right, range } = node;
        if (operator !== '+') return undefined;
        if (isLiteralOf(right, '')) return check({ node, value: left, to: 'string', range: [left.range[1], range[1]] });
        if (isLiteralOf(left, ''))
          return check({ node, value: right, to: 'string', range: [range[0], right.range[0]] });
        return undefined;
      },
      CallExpression(node) {
        const { callee, arguments: args } = node;
        if (callee.type === 'Identifier') {
          const [value] = args;
          const to = CONVERTERS.get(callee.name);
          if (!to || !value || value.type === 'SpreadElement' || !scopes.isGlobal(callee)) return undefined;
          return check({ node, value, to, range: callee.range });
        }
        const method = callOfMethod(node, ['toString']);
        if (!method || method.member.computed) return undefined;
        const range: Range = [method.member.property.range[0], node.range[1]];
        // On an enum, `toString` is the usual way to get a plain string.
        return checkMembers({ node, value: method.receiver, to: 'string', range }, isPlainString);
      },
      UnaryExpression(node) {
        const { operator, argument } = node;
        const [start] = node.range;
        if (operator === '+') return check({ node, value: argument, to: 'number', range: [start, start + 1] });
        if (!isUnary(argument, operator)) return undefined;
        const doubled = { node, value: argument.argument, range: [start, argument.range[0] + 1] } as const;
        if (operator === '~') return checkMembers({ ...doubled, to: 'number' }, isInt32);
        return operator === '!' ? check({ ...doubled, to: 'boolean' }) : undefined;
      },
    };
  },
});
