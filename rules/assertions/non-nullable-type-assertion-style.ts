import { defineRule, fixOrSuggest, TypeFlags, type Type, type Types } from 'tslint-ng';
import { operandText, Precedence, precedenceOf, replaceExpression } from 'tslint-ng/ast';
import { isConstAssertion, type Assertion } from '../shared/syntax/assertions.ts';
import { isWidening } from './shared/literal-widening.ts';
import { isTypedByContext } from './shared/contextual-typing.ts';

/** `!` would also take the `null` out of a type parameter, and so give another type than the assertion. */
async function mayBeNullish(type: Type, types: Types): Promise<boolean> {
  const constraint = type.is(TypeFlags.TypeParameter) ? await types.baseConstraintOf(type) : type;
  return !constraint || types.includes(constraint, TypeFlags.Nullable | TypeFlags.AnyOrUnknown);
}

async function onlyRemovesNullish(node: Assertion, types: Types): Promise<boolean> {
  const own = await types.of(node.expression);
  if (!own.is(TypeFlags.Union) || !(await types.includes(own, TypeFlags.Nullable))) return false;
  const [members, asserted] = await Promise.all([types.unionMembers(own), types.of(node)]);
  const kept = new Set(members.filter((member) => !member.is(TypeFlags.Nullable)));
  if (kept.size !== (await types.unionMembers(asserted)).length) return false;
  return types.every(asserted, async (member) => kept.has(member) && !(await mayBeNullish(member, types)));
}

export default defineRule({
  name: 'non-nullable-type-assertion-style',
  summary: 'Finds an `as` that only removes `null` and `undefined`.',
  why: '`!` says the same without repeating the type, and it cannot hide a mismatch when the type changes later.',
  examples: {
    bad: ['declare const title: string | undefined;\n(title as string).trim();'],
    good: ['declare const title: string | undefined;\ntitle!.trim();'],
  },
  presets: { stylistic: true },
  needsTypes: true,
  fixable: true,
  messages: { onlyNullish: 'This assertion only removes `null` and `undefined`. Use `!`.', useMark: 'Use `!`.' },
  visit({ source, types, report }) {
    async function check(node: Assertion): Promise<void> {
      const { expression } = node;
      if (isConstAssertion(node) || !(await onlyRemovesNullish(node, types))) return;
      // In `find('#name') as Input` the assertion may be what makes the result an `Input | null`.
      const [dependsOnAssertion, widens] = await Promise.all([
        isTypedByContext(expression, types),
        isWidening(expression, types),
      ]);
      if (dependsOnAssertion) return;
      const isChain = precedenceOf(expression, source) === Precedence.OptionalChain;
      const precedence = isChain ? Precedence.OptionalChain : Precedence.Call;
      const text = `${operandText(expression, precedence, source)}!`;
      report({
        node,
        messageId: 'onlyNullish',
        ...fixOrSuggest(!widens, {
          messageId: 'useMark',
          fix: () => replaceExpression(node, { text, precedence }, source),
        }),
      });
    }

    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});
