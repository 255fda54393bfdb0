import { defineRule, option, type TSESTree } from 'tslint-ng';
import { getPropertyName, isMemberAccess, skipChain, type CallOrNew } from 'tslint-ng/ast';
import { regexFrom } from '../shared/options/patterns.ts';

/** Built-in functions that have a capital and are meant to be called. */
const CALLABLE = /^(?:Array|BigInt|Boolean|Date|Error|Function|Number|Object|RegExp|String|Symbol)$/u;

function nameOf(callee: TSESTree.Node): string {
  if (callee.type === 'MemberExpression') return getPropertyName(callee) ?? '';
  return callee.type === 'Identifier' ? callee.name : '';
}

export default defineRule({
  name: 'new-cap',
  summary: 'Finds `new` before a name with a small letter, and calls of a name with a capital.',
  why: 'By convention a capital marks a constructor. Where that holds, a missing or needless `new` can be seen at a glance.',
  examples: {
    bad: ['const cart = new basket();', 'const cart = Basket();'],
    good: ['const cart = new Basket();', 'const total = Number(text);'],
  },
  options: [
    option.object({
      capIsNew: option.boolean().default(true).describe('Demand `new` for a name with a capital.'),
      capIsNewExceptionPattern: option.pattern().describe('Callees that match may be called without `new`.'),
      capIsNewExceptions: option.list(option.string()).default([]).describe('Names that may be called without `new`.'),
      newIsCap: option.boolean().default(true).describe('Demand a capital after `new`.'),
      newIsCapExceptionPattern: option.pattern().describe('Callees that match need no capital after `new`.'),
      newIsCapExceptions: option.list(option.string()).default([]).describe('Names that need no capital after `new`.'),
      properties: option.boolean().default(true).describe('Check properties, as in `new shop.basket()`.'),
    }),
  ],
  messages: {
    newIsCap: '`{{name}}` is used as a constructor. Start its name with a capital.',
    capIsNew: '`{{name}}` is named like a constructor. Call it with `new`, or start its name with a small letter.',
  },
  visit({ source, options: [settings], report }) {
    function check(node: CallOrNew, demand: 'capIsNew' | 'newIsCap'): void {
      const callee = skipChain(node.callee);
      const name = nameOf(callee);
      const first = name.charAt(0);
      if (!settings[demand] || first === (demand === 'newIsCap' ? first.toUpperCase() : first.toLowerCase())) return;
      const isMember = callee.type === 'MemberExpression';
      if (CALLABLE.test(name) || isMemberAccess(callee, 'Date', 'UTC') || (isMember && !settings.properties)) return;
      const text = source.textOf(callee);
      const pattern = settings[`${demand}ExceptionPattern`];
      if (pattern && regexFrom(pattern).test(text)) return;
      if (settings[`${demand}Exceptions`].some((allowed) => allowed === name || allowed === text)) return;
      report({ node: isMember ? callee.property : callee, messageId: demand, data: { name } });
    }
    return { CallExpression: (node) => check(node, 'capIsNew'), NewExpression: (node) => check(node, 'newIsCap') };
  },
});
