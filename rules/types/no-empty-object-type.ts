import { defineRule, option, type Suggestion, type TSESTree } from 'tslint-ng';
import { replaceApart } from 'tslint-ng/ast';
import { regexFrom } from '../shared/options/patterns.ts';
import { aliasEndOf, aliasHeadOf, declarationsMergedIn } from './shared/interfaces.ts';

const ALTERNATIVES = ['object', 'unknown'];

export default defineRule({
  name: 'no-empty-object-type',
  summary: 'Finds the type `{}` and interfaces with no members.',
  why: '`{}` looks like "an empty object", but accepts every value except `null` and `undefined`, numbers and strings included. Write `object` for any object and `unknown` for any value. `T & {}`, which takes `null` and `undefined` out of `T`, is allowed, and so is an interface that joins several others.',
  examples: {
    bad: ['let settings: {};', 'interface Props {}', 'interface Names extends Array<string> {}'],
    good: ['let settings: object;', 'type Names = Array<string>;', 'type Defined<T> = T & {};'],
  },
  presets: { recommended: true },
  options: [
    option.object({
      allowInterfaces: option
        .choice(['always', 'never', 'with-single-extends'])
        .default('never')
        .describe('Allow every empty interface, none, or those that extend one type.'),
      allowObjectTypes: option.choice(['always', 'never']).default('never').describe('Whether to allow `{}`.'),
      allowWithName: option.pattern().describe('Allow an empty interface or alias whose name matches this pattern.'),
    }),
  ],
  messages: {
    emptyType: '`{}` accepts any value but `null` and `undefined`, even `0`. Use `object` or `unknown`.',
    emptyInterface:
      'An empty interface accepts any value but `null` and `undefined`, even `0`. Add members, or use `object` or `unknown`.',
    sameAsBase: 'This interface adds nothing to the type that it extends. Use that type, or an alias of it.',
    replace: 'Use `{{type}}`.',
    useAlias: 'Make it an alias of `{{type}}`.',
  },
  visit({ source, options: [{ allowInterfaces, allowObjectTypes, allowWithName }], report }) {
    function hasAllowedName({ id }: { id: TSESTree.Identifier }): boolean {
      return !!allowWithName && regexFrom(allowWithName).test(id.name);
    }
    function suggestAlias(node: TSESTree.TSInterfaceDeclaration, type: string): Suggestion<'useAlias'> {
      return {
        messageId: 'useAlias',
        data: { type },
        fix: (edit) => edit.replace(node, `${aliasHeadOf(node, source)} ${type}${aliasEndOf(node, source)}`),
      };
    }
    return {
      TSInterfaceDeclaration(node) {
        if (node.body.body.length > 0 || node.extends.length > 1) return;
        const [base] = node.extends;
        if (allowInterfaces === 'always' || (base && allowInterfaces === 'with-single-extends')) return;
        if (hasAllowedName(node)) return;
        const mustStay = node.parent.type === 'ExportDefaultDeclaration' || declarationsMergedIn(node).length > 1;
        const aliased = base ? [source.textOf(base)] : ALTERNATIVES;
        report({
          node: node.id,
          messageId: base ? 'sameAsBase' : 'emptyInterface',
          suggestions: mustStay ? [] : aliased.map((type) => suggestAlias(node, type)),
        });
      },
      TSTypeLiteral(node) {
        const { members, parent } = node;
        if (members.length > 0 || allowObjectTypes === 'always' || parent.type === 'TSIntersectionType') return;
        if (parent.type === 'TSTypeAliasDeclaration' && hasAllowedName(parent)) return;
        report({
          node,
          messageId: 'emptyType',
          suggestions: ALTERNATIVES.map((type) => ({
            messageId: 'replace',
            data: { type },
            fix: () => replaceApart(node, type, source),
          })),
        });
      },
    };
  },
});
