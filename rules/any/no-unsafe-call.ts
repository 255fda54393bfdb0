import { defineRule, ObjectFlags, TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { mayBeAny } from '../shared/types/any-leaks.ts';
import { describeUnsafe } from './shared/unsafe-messages.ts';

/** `Function`, or a subtype of it that adds no signature for this use. */
async function isUntypedFunction(type: Type, isNew: boolean, types: Types): Promise<boolean> {
  if (!(await types.isBuiltin(type, 'Function'))) return false;
  const [constructs, calls] = await Promise.all([types.constructSignaturesOf(type), types.callSignaturesOf(type)]);
  if (constructs.length > 0) return false;
  if (!isNew) return calls.length === 0;
  // `new` on a function that returns `void` compiles, and gives `any`.
  const results = await Promise.all(calls.map((signature) => types.returnTypeOf(signature)));
  return results.every((result) => result.is(TypeFlags.Void));
}

export default defineRule({
  name: 'no-unsafe-call',
  summary: 'Finds calls of a value typed `any` or `Function`.',
  why: 'The compiler checks neither the arguments of such a call nor that the value can be called, and the result is `any` too. Give the value a function type.',
  examples: {
    bad: ['declare const plugin: any;\nplugin();', 'declare const hook: Function;\nhook(1);'],
    good: ['declare const hook: (attempt: number) => void;\nhook(1);'],
  },
  presets: { recommended: true },
  needsTypes: true,
  messages: {
    any: 'This calls a value of {{type}}, so nothing about the call is checked. {{advice}}',
    untypedFunction: '`Function` takes any arguments and returns `any`. Give this value a type with a signature.',
  },
  visit({ types, report }) {
    async function check(callee: TSESTree.Node, node: TSESTree.Node): Promise<void> {
      if (!mayBeAny(callee)) return;
      const type = await types.constrainedOf(callee);
      if (type.isObject(ObjectFlags.Anonymous)) return;
      if (type.is(TypeFlags.Any)) report({ node, messageId: 'any', data: await describeUnsafe(type, callee, types) });
      else if (await isUntypedFunction(type, node !== callee, types)) report({ node, messageId: 'untypedFunction' });
    }

    return {
      CallExpression: ({ callee }) => check(callee, callee),
      NewExpression: (node) => check(node.callee, node),
      TaggedTemplateExpression: ({ tag }) => check(tag, tag),
    };
  },
});
