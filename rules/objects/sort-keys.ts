import { defineRule, option, type Source, type TSESTree } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';
import { naturalKey } from '../shared/text/natural-order.ts';

function nameOf(member: TSESTree.Property): string | null {
  return getPropertyName(member) ?? (member.key.type === 'Identifier' ? member.key.name : null);
}

function hasBlankLineBetween(first: TSESTree.Node, second: TSESTree.Node, source: Source): boolean {
  const gap = source.textOf([first.range[1], second.range[0]]);
  return /\n\s*\n/u.test(gap.replace(/\/\/.*|\/\*[^]*?\*\//gu, '#'));
}

export default defineRule({
  name: 'sort-keys',
  summary: 'Finds keys of an object literal that are out of order.',
  why: 'In a sorted object a key is quick to find, and two people who add one rarely touch the same line. The order starts again after a spread.',
  examples: { bad: ['const prices = { pear: 3, apple: 2 };'], good: ['const prices = { apple: 2, pear: 3 };'] },
  options: [
    option.choice(['asc', 'desc']).default('asc').describe('Ascending or descending.'),
    option.object({
      allowLineSeparatedGroups: option.boolean().default(false).describe('Start again after a blank line.'),
      caseSensitive: option.boolean().default(true).describe('Put capitals before small letters.'),
      ignoreComputedKeys: option.boolean().default(false).describe('Skip keys in brackets, and start again after one.'),
      minKeys: option.integer(2).default(2).describe('Skip objects that have fewer members.'),
      natural: option.boolean().default(false).describe('Compare numbers by size, so that `a2` comes before `a10`.'),
    }),
  ],
  messages: { unsorted: '`{{name}}` is out of order. Move it before `{{previous}}`.' },
  visit({ source, options: [direction, settings], report }) {
    function sortKeyOf(name: string): string {
      const text = settings.caseSensitive ? name : name.toLowerCase();
      return settings.natural ? naturalKey(text) : text;
    }

    return {
      ObjectExpression({ properties }) {
        if (properties.length < settings.minKeys) return;
        let previous: string | undefined;
        for (const [index, member] of properties.entries()) {
          if (member.type === 'SpreadElement' || (member.computed && settings.ignoreComputedKeys)) {
            previous = undefined;
            continue;
          }
          const mayStartGroup = settings.allowLineSeparatedGroups && index > 0;
          if (mayStartGroup && hasBlankLineBetween(properties[index - 1]!, member, source)) previous = undefined;
          const name = nameOf(member);
          if (name === null) continue;
          const [before, after] = [sortKeyOf(previous ?? name), sortKeyOf(name)];
          if (direction === 'asc' ? before > after : before < after) {
            report({ node: member.key, messageId: 'unsorted', data: { name, previous } });
          }
          previous = name;
        }
      },
    };
  },
});
