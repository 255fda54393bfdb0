import { defineRule, option } from 'tslint-ng';
import { isConstructor } from 'tslint-ng/ast';
import { isStatic, parameterPropertiesOf } from './shared/members.ts';

export default defineRule({
  name: 'no-extraneous-class',
  summary: 'Finds classes whose instances have no members.',
  why: 'A class with only static members is a module in disguise, and one with only a constructor is a function. Plain exports are simpler to call, and bundlers can drop those that go unused.',
  examples: {
    bad: ['class Prices {\n  static round(price: number) {}\n}', 'class Marker {}'],
    good: ['export function round(price: number) {}', 'class Missing extends Error {}'],
  },
  presets: { strict: true },
  options: [
    option.object({
      allowConstructorOnly: option.boolean().default(false).describe('Allow classes with only a constructor.'),
      allowEmpty: option.boolean().default(false).describe('Allow classes with no members.'),
      allowStaticOnly: option.boolean().default(false).describe('Allow classes with only static members.'),
      allowWithDecorator: option.boolean().default(false).describe('Allow classes that have a decorator.'),
    }),
  ],
  messages: {
    empty: 'This class is empty. Remove it, or use a plain object or a type.',
    onlyConstructor: 'This class has only a constructor. Use a function.',
    onlyStatic: 'This class has only static members. Export them from the module instead.',
  },
  visit: ({ options: [allowed], report }) => ({
    ClassBody(body) {
      const { parent, body: members } = body;
      if (parent.superClass || (allowed.allowWithDecorator && parent.decorators.length > 0)) return;
      const others = members.filter((member) => !isConstructor(member));
      if (!others.every(isStatic)) return;
      if (parameterPropertiesOf(body).length > 0) return;
      const node = (parent.type === 'ClassDeclaration' && parent.id) || parent;
      if (members.length === 0) {
        if (!allowed.allowEmpty) report({ node, messageId: 'empty' });
      } else if (others.length === 0) {
        if (!allowed.allowConstructorOnly) report({ node, messageId: 'onlyConstructor' });
      } else if (!allowed.allowStaticOnly) {
        report({ node, messageId: 'onlyStatic' });
      }
    },
  }),
});
