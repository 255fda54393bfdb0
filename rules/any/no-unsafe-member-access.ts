import { defineRule, option, TypeFlags, type TSESTree } from 'tslint-ng';
import { mayBeAny } from '../shared/types/any-leaks.ts';
import { describeUnsafe } from './shared/unsafe-messages.ts';

/** The `a.B` after `implements`, or after an interface's `extends`, names a type and reads nothing. */
function namesType(node: TSESTree.MemberExpression): boolean {
  let outer: TSESTree.Node = node.parent;
  while (outer.type === 'MemberExpression') outer = outer.parent;
  return outer.type === 'TSClassImplements' || outer.type === 'TSInterfaceHeritage';
}

export default defineRule({
  name: 'no-unsafe-member-access',
  summary: 'Finds member accesses on a value typed `any`, and computed keys typed `any`.',
  why: 'The compiler accepts every member of an `any`, misspelt or missing ones too, and types each as `any` in turn. Give the value a type, or check it as `unknown` first.',
  examples: {
    bad: ["JSON.parse('{}').port;", 'declare const slot: any;\n[1, 2][slot];'],
    good: ["(JSON.parse('{}') as { port?: number }).port;"],
  },
  presets: { recommended: true },
  needsTypes: true,
  options: [
    option.object({
      allowOptionalChaining: option.boolean().default(false).describe('Allow an access that is written with `?.`.'),
    }),
  ],
  messages: {
    object: 'This member is read from a value of {{type}}, so it may not exist. {{advice}}',
    key: 'This key has {{type}}, so it may name any member or none. {{advice}}',
  },
  visit({ options: [{ allowOptionalChaining }], types, report }) {
    const isChecked = (node: TSESTree.Node): node is TSESTree.MemberExpression =>
      node.type === 'MemberExpression' && !(allowOptionalChaining && node.optional);

    async function checkObject(node: TSESTree.MemberExpression): Promise<void> {
      const { object, property } = node;
      const type = await types.of(object);
      if (!type.is(TypeFlags.Any)) return;
      // One report is enough for `value.a.b.c`.
      if (isChecked(object) && (await types.of(object.object)).is(TypeFlags.Any)) return;
      if (namesType(node)) return;
      report({ node: property, messageId: 'object', data: await describeUnsafe(type, object, types) });
    }

    async function checkKey(key: TSESTree.Node): Promise<void> {
      const type = await types.of(key);
      if (type.is(TypeFlags.Any)) report({ node: key, messageId: 'key', data: await describeUnsafe(type, key, types) });
    }

    async function checkBoth(node: TSESTree.MemberExpression): Promise<void> {
      await Promise.all([checkObject(node), checkKey(node.property)]);
    }

    return {
      MemberExpression(node) {
        if (!isChecked(node)) return undefined;
        if (node.computed && mayBeAny(node.property)) return checkBoth(node);
        return mayBeAny(node.object) ? checkObject(node) : undefined;
      },
    };
  },
});
