import { defineRule, option, type TSESTree } from 'tslint-ng';
import { getModifiers, getPropertyName } from 'tslint-ng/ast';
import { removeKeyword } from '../shared/edits/prefix-operators.ts';
import { headRange, nameOf, needsSemicolonBefore, type KeyedMember } from './shared/members.ts';

type Member = (KeyedMember & TSESTree.ClassElement) | TSESTree.TSParameterProperty;

const level = option.choice(['explicit', 'no-public', 'off']);
const OVERRIDE_BY_KIND = {
  constructor: 'constructors',
  get: 'accessors',
  set: 'accessors',
  method: 'methods',
} as const;

export default defineRule({
  name: 'explicit-member-accessibility',
  summary: 'Finds class members that do not say whether they are public, protected or private.',
  why: 'A member is public unless it says otherwise, so one that nobody thought about joins the API. Writing the modifier makes that a decision. A project that prefers the short form can forbid `public` instead.',
  examples: {
    bad: [
      'class Account {\n  balance = 0;\n}',
      { code: 'class Account {\n  public balance = 0;\n}', options: [{ accessibility: 'no-public' }] },
    ],
    good: ['class Account {\n  private balance = 0;\n}'],
  },
  presets: { all: true },
  typescriptOnly: true,
  fixable: true,
  options: [
    option.object({
      accessibility: level.default('explicit').describe('Require a modifier, forbid `public`, or check nothing.'),
      ignoredMethodNames: option.list(option.string()).default([]).describe('The names of methods to pass over.'),
      overrides: option
        .object({
          accessors: level.describe('For getters and setters.'),
          constructors: level.describe('For constructors.'),
          methods: level.describe('For methods.'),
          parameterProperties: level.describe('For parameter properties.'),
          properties: level.describe('For fields.'),
        })
        .describe('Settings that replace `accessibility` for one kind of member.'),
    }),
  ],
  messages: {
    missing: '`{{name}}` does not say who may use it. Add `public`, `protected` or `private`.',
    needlessPublic: '`{{name}}` is public without the keyword. Remove `public`.',
    add: 'Add `{{modifier}}`.',
  },
  visit({ source, options: [{ accessibility, ignoredMethodNames, overrides }], report }) {
    function reportMissing(member: Member): void {
      const range = headRange(member, source);
      report({
        range,
        messageId: 'missing',
        data: { name: nameOf(member, source) },
        suggestions: ['public', 'private', 'protected'].map((modifier) => ({
          messageId: 'add',
          data: { modifier },
          fix: (edit) => edit.insertBefore(range, `${modifier} `),
        })),
      });
    }

    function reportPublic(member: Member): void {
      const keyword = getModifiers(member, source).find(({ value }) => value === 'public')!;
      const isExposed =
        member.type !== 'TSParameterProperty' &&
        member.decorators.length === 0 &&
        needsSemicolonBefore(member, source.tokenAfter(keyword)!, source);
      report({
        node: keyword,
        messageId: 'needlessPublic',
        data: { name: nameOf(member, source) },
        fix: () => removeKeyword(keyword, source, isExposed ? ';' : ''),
      });
    }

    function check(member: Member, kind: keyof typeof overrides): void {
      if ('key' in member && member.key.type === 'PrivateIdentifier') return;
      const demand = overrides[kind] ?? accessibility;
      if (demand === 'explicit' && !member.accessibility) reportMissing(member);
      // A parameter needs some modifier to be a property.
      const canDropPublic = member.type !== 'TSParameterProperty' || member.readonly;
      if (demand === 'no-public' && member.accessibility === 'public' && canDropPublic) reportPublic(member);
    }

    return {
      TSParameterProperty: (node) => check(node, 'parameterProperties'),
      ClassBody({ body }) {
        for (const member of body) {
          if (!('key' in member)) continue;
          if (!('kind' in member)) check(member, 'properties');
          else if (!ignoredMethodNames.includes(getPropertyName(member)!)) check(member, OVERRIDE_BY_KIND[member.kind]);
        }
      },
    };
  },
});
