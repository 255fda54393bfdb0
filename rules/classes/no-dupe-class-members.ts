import { defineRule, type TSESTree } from 'tslint-ng';
import { isStaticTemplate } from 'tslint-ng/ast';
import { nameOf, memberIdOf } from './shared/members.ts';

type Definition = TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

/** Overloads and abstract members define nothing. */
function isDefinition(member: TSESTree.ClassElement): member is Definition {
  if (member.type !== 'MethodDefinition')
    return member.type === 'PropertyDefinition' || member.type === 'AccessorProperty';
  return member.kind !== 'constructor' && member.value.type === 'FunctionExpression';
}

function hasPlainKey({ computed, key }: Definition): boolean {
  return !computed || key.type === 'Literal' || isStaticTemplate(key);
}

function halvesDefinedBy(member: Definition): string[] {
  return 'kind' in member && member.kind !== 'method' ? [member.kind] : ['get', 'set'];
}

export default defineRule({
  name: 'no-dupe-class-members',
  summary: 'Finds class members that have the name of an earlier one.',
  why: 'Of two members with one name, only one takes effect, and JavaScript gives no warning. A getter with its setter, and overloads, are no duplicates.',
  examples: {
    bad: ['class Door {\n  open() {}\n  open() {}\n}'],
    good: ['class Door {\n  open() {}\n  static open() {}\n}'],
  },
  presets: { all: true, 'js-recommended': true, 'in-typescript': 'off' },
  messages: {
    duplicate: 'The class already has a member `{{name}}`. Rename or remove one of the two.',
    first: 'It is first defined here.',
  },
  visit: ({ source, report }) => ({
    ClassBody({ body }) {
      const defined = new Map<string, Definition>();
      for (const member of body.filter(isDefinition).filter(hasPlainKey)) {
        const halves = halvesDefinedBy(member).map((half) => `${half} ${memberIdOf(member, source)}`);
        const first = halves.map((half) => defined.get(half)).find((earlier) => earlier !== undefined);
        for (const half of halves) if (!defined.has(half)) defined.set(half, member);
        if (!first) continue;
        report({
          node: member.key,
          messageId: 'duplicate',
          data: { name: nameOf(member, source) },
          related: [{ node: first.key, messageId: 'first' }],
        });
      }
    },
  }),
});
