import { defineRule, option, type TSESTree } from 'tslint-ng';
import { isMemberAccess, skipWrappers } from 'tslint-ng/ast';
import { isGlobalNamed } from '../shared/variables/built-in-names.ts';

/** The language's own constructors. Those of a host, such as `Element`, are not among them. */
const CONSTRUCTORS =
  /^(?:(?:Aggregate|Eval|Range|Reference|Suppressed|Syntax|Type|URI)?Error|(?:Big(?:Int|Uint)64|Float(?:16|32|64)|(?:Int|Uint)(?:8|16|32)|Uint8Clamped)?Array|(?:Shared)?ArrayBuffer|(?:Async)?DisposableStack|(?:Weak)?(?:Map|Set)|BigInt|Boolean|DataView|Date|FinalizationRegistry|Function|Iterator|Number|Object|Promise|RegExp|String|Symbol|WeakRef)$/u;

export default defineRule({
  name: 'no-extend-native',
  summary: 'Finds properties added to the prototype of a built-in, such as `Array.prototype`.',
  why: 'The change reaches every library in the program, and can clash with a method that the language adds later. Write a function that takes the value.',
  examples: {
    bad: ['Array.prototype.last = function () {\n  return this.at(-1);\n};'],
    good: ['function last(list) {\n  return list.at(-1);\n}'],
  },
  options: [
    option.object({ exceptions: option.list(option.string()).default([]).describe('Built-ins that may be extended.') }),
  ],
  messages: { extended: 'This changes `{{name}}.prototype` for the whole program. Write a plain function.' },
  visit({ scopes, options: [{ exceptions }], report }) {
    function check(node: TSESTree.Node, changed: TSESTree.Node): void {
      const prototype = skipWrappers(changed);
      if (prototype.type !== 'MemberExpression' || !isMemberAccess(prototype, CONSTRUCTORS, 'prototype')) return;
      const owner = skipWrappers(prototype.object) as TSESTree.Identifier;
      if (exceptions.includes(owner.name) || !isGlobalNamed(owner, owner.name, scopes)) return;
      report({ node, messageId: 'extended', data: { name: owner.name } });
    }
    return {
      AssignmentExpression(node) {
        if (node.left.type === 'MemberExpression') check(node, node.left.object);
      },
      CallExpression(node) {
        const [target] = node.arguments;
        if (target && isMemberAccess(node.callee, 'Object', ['defineProperty', 'defineProperties']))
          check(node, target);
      },
    };
  },
});
