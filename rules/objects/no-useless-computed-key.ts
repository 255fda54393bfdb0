import { defineRule, option, type NodeOf } from 'tslint-ng';
import { isNumberLiteral, isStringLiteral, replaceApart } from 'tslint-ng/ast';
import { rangeWithBrackets } from '../shared/edits/ranges.ts';

type Member = NodeOf<'MethodDefinition' | 'Property' | 'PropertyDefinition'>;

/** Whether the name would have a special meaning, or be an error, without its brackets. */
function isReserved(name: string | number, member: Member): boolean {
  if (member.type === 'Property') return name === '__proto__' && member.parent.type === 'ObjectExpression';
  if (name === 'constructor') return !member.static || member.type === 'PropertyDefinition';
  return name === 'prototype' && member.static;
}

export default defineRule({
  name: 'no-useless-computed-key',
  summary: 'Finds keys in brackets that are just a string or a number.',
  why: "Brackets tell the reader that a key is worked out at run time. `['id']` is not, and `'id'` means the same.",
  examples: {
    bad: ["const headers = { ['content-type']: 'text/plain' };"],
    good: ["const headers = { 'content-type': 'text/plain' };", "const data = { ['__proto__']: 'an own property' };"],
  },
  fixable: true,
  options: [
    option.object({ enforceForClassMembers: option.boolean().default(true).describe('Check class members too.') }),
  ],
  messages: { literalKey: 'The key {{key}} is not computed. Remove the brackets.' },
  visit({ source, options: [{ enforceForClassMembers }], report }) {
    function check(node: Member): void {
      const { key } = node;
      if (!node.computed || !(isStringLiteral(key) || isNumberLiteral(key)) || isReserved(key.value, node)) return;
      report({
        node,
        messageId: 'literalKey',
        data: { key: key.raw },
        fix: () => replaceApart(rangeWithBrackets(key, source), key.raw, source),
      });
    }
    return { Property: check, ...(enforceForClassMembers && { MethodDefinition: check, PropertyDefinition: check }) };
  },
});
