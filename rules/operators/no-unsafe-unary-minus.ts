import { defineRule, TypeFlags, type Type, type Types } from 'tslint-ng';
import { isBigIntLiteral, isNumberLiteral } from 'tslint-ng/ast';
import { primitiveOf } from '../shared/types/primitive-types.ts';

async function canBeNegated(type: Type, types: Types): Promise<boolean> {
  if (type.is(TypeFlags.Any | TypeFlags.Never)) return true;
  const primitive = await primitiveOf(type, types);
  return primitive === 'number' || primitive === 'bigint';
}

export default defineRule({
  name: 'no-unsafe-unary-minus',
  summary: 'Finds `-` in front of a value that is neither a number nor a bigint.',
  why: 'TypeScript lets any value be negated, but most of them give `NaN`. Convert the value first, so that the conversion can be seen and checked.',
  examples: {
    bad: ["const width = '12px';\nconst offset = -width;"],
    good: ["const width = '12px';\nconst offset = -parseFloat(width);"],
  },
  presets: { recommended: true },
  needsTypes: true,
  messages: { notNumeric: 'Negating a value of type `{{type}}` may give `NaN`. Convert it to a number first.' },
  visit: ({ types, report }) => ({
    async UnaryExpression(node) {
      const { operator, argument } = node;
      if (operator !== '-' || isNumberLiteral(argument) || isBigIntLiteral(argument)) return;
      const type = await types.constrainedOf(argument);
      if (await types.every(type, (member) => canBeNegated(member, types))) return;
      report({ node, messageId: 'notNumeric', data: { type: await types.textOf(type) } });
    },
  }),
});
