import { defineRule, ObjectFlags, TypeFlags, type Type, type Types } from 'tslint-ng';
import { leaksAny, leaksAnyInto } from '../shared/types/any-leaks.ts';
import { isConstAssertion, type Assertion } from '../shared/syntax/assertions.ts';

type Problem = 'fromAny' | 'narrows' | 'toAny' | 'toTypeParameter';

async function problemOf(node: Assertion, own: Type, asserted: Type, types: Types): Promise<Problem | undefined> {
  if (own.is(TypeFlags.Unknown) && asserted.is(TypeFlags.Any)) return 'toAny';
  const [isFromAny, isToAny] = await Promise.all([
    leaksAnyInto(asserted, node.expression, types),
    leaksAny(asserted, own, types),
  ]);
  if (isFromAny) return 'fromAny';
  if (isToAny) return 'toAny';
  // As written, a literal is held to have no properties but those that are expected.
  const value = own.isObject(ObjectFlags.ObjectLiteral | ObjectFlags.ArrayLiteral) ? await types.widened(own) : own;
  if (await types.isAssignable(value, asserted)) return undefined;
  return asserted.is(TypeFlags.TypeParameter) ? 'toTypeParameter' : 'narrows';
}

export default defineRule({
  name: 'no-unsafe-type-assertion',
  summary: 'Finds assertions that narrow a type, or that go to or from `any`.',
  why: 'An assertion checks nothing at run time, so one that claims more than the compiler knows can simply be false. Narrow with a test instead. An assertion that widens a type is always true.',
  examples: {
    bad: ['declare const id: string | number;\n(id as string).trim();'],
    good: [
      "declare const id: string | number;\nif (typeof id === 'string') id.trim();",
      'const id = 7 as string | number;',
    ],
  },
  presets: { all: true },
  needsTypes: true,
  messages: {
    fromAny: 'Nothing checks that this `{{own}}` is a `{{asserted}}`. Test the value instead.',
    toAny: 'Asserting `{{asserted}}` turns type checking off for this value. Assert a precise type, or `unknown`.',
    narrows: 'Not every `{{own}}` is a `{{asserted}}`. Narrow the value with a test instead.',
    toTypeParameter:
      'The caller decides what `{{asserted}}` is, so this `{{own}}` may not be one. Declare a type that does not promise it.',
  },
  visit({ types, report }) {
    async function check(node: Assertion): Promise<void> {
      if (isConstAssertion(node)) return;
      const [own, asserted] = await Promise.all([types.of(node.expression), types.of(node)]);
      const messageId = own === asserted ? undefined : await problemOf(node, own, asserted, types);
      if (!messageId) return;
      const [ownText, assertedText] = await Promise.all([types.textOf(own), types.textOf(asserted)]);
      report({ node, messageId, data: { own: ownText, asserted: assertedText } });
    }

    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});
