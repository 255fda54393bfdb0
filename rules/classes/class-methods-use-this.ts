import { defineRule, option, type TSESTree } from 'tslint-ng';
import { functionHeadRange, getFunctionNameWithKind, getMemberKey } from 'tslint-ng/ast';
import { isPrivate } from './shared/members.ts';
import { memberOwningThis } from './shared/this.ts';

type Member = TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

export default defineRule({
  name: 'class-methods-use-this',
  summary: 'Finds instance methods that do not use `this`.',
  why: 'A method that ignores its instance is a plain function. As a static method or a function outside the class, it can be called and tested without one.',
  examples: {
    bad: ['class Invoice {\n  round(price: number) {\n    return Math.round(price);\n  }\n}'],
    good: ['class Invoice {\n  static round(price: number) {\n    return Math.round(price);\n  }\n}'],
  },
  presets: { all: true },
  options: [
    option.object({
      enforceForClassFields: option.boolean().default(true).describe('Also check fields that hold a function.'),
      exceptMethods: option.list(option.string()).default([]).describe('The names of methods to allow.'),
      ignoreClassesThatImplementAnInterface: option
        .anyOf(option.boolean(), option.choice(['public-fields']))
        .default(false)
        .describe('In a class with `implements`, allow all methods, or with `public-fields` the public ones.'),
      ignoreOverrideMethods: option.boolean().default(false).describe('Allow methods marked `override`.'),
    }),
  ],
  messages: { unusedThis: 'The {{method}} does not use `this`. Make it static, or move it out of the class.' },
  visit({ source, options: [settings], report }) {
    const usingThis = new Set<TSESTree.Node | undefined>();
    const noteUse = (node: TSESTree.Node): void => void usingThis.add(memberOwningThis(node));

    function mayImplementInterface(member: Member): boolean {
      const ignored = settings.ignoreClassesThatImplementAnInterface;
      if (!ignored || member.parent.parent.implements.length === 0) return false;
      return ignored === true || !(isPrivate(member) || member.accessibility === 'protected');
    }

    function isExempt(member: Member): boolean {
      if (member.type === 'MethodDefinition' ? member.kind === 'constructor' : !settings.enforceForClassFields)
        return true;
      if (member.static || (member.override && settings.ignoreOverrideMethods)) return true;
      return (
        mayImplementInterface(member) || (!member.computed && settings.exceptMethods.includes(getMemberKey(member)!))
      );
    }

    function check(member: Member): void {
      const { value } = member;
      if (value?.type !== 'FunctionExpression' && value?.type !== 'ArrowFunctionExpression') return;
      if (usingThis.has(member) || isExempt(member)) return;
      const method = getFunctionNameWithKind(value, source);
      report({ range: functionHeadRange(value, source), messageId: 'unusedThis', data: { method } });
    }

    return {
      ThisExpression: noteUse,
      Super: noteUse,
      JSXMemberExpression({ object }) {
        if (object.type === 'JSXIdentifier' && object.name === 'this') noteUse(object);
      },
      'AccessorProperty:exit': check,
      'MethodDefinition:exit': check,
      'PropertyDefinition:exit': check,
    };
  },
});
