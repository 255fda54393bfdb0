import { defineRule, fixOrSuggest, option, type TSESTree } from 'tslint-ng';
import { sortInPlace } from '../shared/edits/reordering.ts';

const FORMS = ['none', 'all', 'multiple', 'single'] as const;
const FORM_NAMES = { none: 'no names', all: 'a namespace', multiple: 'several names', single: 'one name' };

function formOf({ specifiers: [first, second] }: TSESTree.ImportDeclaration): (typeof FORMS)[number] {
  if (!first) return 'none';
  if (first.type === 'ImportNamespaceSpecifier') return 'all';
  return second ? 'multiple' : 'single';
}

export default defineRule({
  name: 'sort-imports',
  summary: 'Finds imports, and names within an import, that are out of order.',
  why: 'A sorted list is quick to search. Statements go by their form and then by their first local name. Only the names within one are fixed, since modules run in the order of their imports.',
  examples: {
    bad: ["import { write, read } from 'files';", "import zip from 'zip';\nimport tar from 'tar';"],
    good: ["import { read, write } from 'files';\nimport tar from 'tar';\nimport zip from 'zip';"],
  },
  fixable: true,
  options: [
    option.object({
      allowSeparatedGroups: option.boolean().default(false).describe('Start again after a line that is no import.'),
      ignoreCase: option.boolean().default(false).describe('Sort capitals and small letters alike.'),
      ignoreDeclarationSort: option.boolean().default(false).describe('Allow any order of statements.'),
      ignoreMemberSort: option.boolean().default(false).describe('Allow any order within braces.'),
      memberSyntaxSortOrder: option
        .list(option.choice(FORMS), FORMS.length)
        .default(FORMS)
        .describe('The order of imports of no names, of a namespace, of several names and of one.'),
    }),
  ],
  checkOptions: ([{ memberSyntaxSortOrder: order }]) =>
    new Set(order).size < order.length ? '`memberSyntaxSortOrder` must list each form once.' : undefined,
  messages: {
    form: 'An import of {{form}} belongs before an import of {{previous}}. Move it up.',
    name: '`{{name}}` is out of order. Move it before `{{previous}}`.',
    sort: 'Sort the names.',
  },
  visit({ source, options: [settings], report }) {
    const order = settings.memberSyntaxSortOrder;
    const keyOf = ({ local: { name } }: TSESTree.ImportClause): string =>
      settings.ignoreCase ? name.toLowerCase() : name;
    let last: TSESTree.ImportDeclaration | undefined;

    function checkStatement(node: TSESTree.ImportDeclaration, previous: TSESTree.ImportDeclaration): void {
      if (settings.allowSeparatedGroups && node.loc.start.line > previous.loc.end.line + 1) return;
      const [form, previousForm] = [formOf(node), formOf(previous)];
      const [own, other] = [node.specifiers[0], previous.specifiers[0]];
      if (order.indexOf(form) < order.indexOf(previousForm)) {
        report({ node, messageId: 'form', data: { form: FORM_NAMES[form], previous: FORM_NAMES[previousForm] } });
      } else if (form === previousForm && own && keyOf(own) < keyOf(other!)) {
        report({ node, messageId: 'name', data: { name: own.local.name, previous: other!.local.name } });
      }
    }

    function checkNames({ specifiers }: TSESTree.ImportDeclaration): void {
      const named = specifiers.filter(({ type }) => type === 'ImportSpecifier');
      const index = named.findIndex((specifier, at) => at > 0 && keyOf(specifier) < keyOf(named[at - 1]!));
      const node = named[index];
      if (!node) return;
      // A comment would stay behind, beside another name.
      const hasComment = named.some(
        (each) => source.commentsBefore(each).length + source.commentsAfter(each).length > 0,
      );
      report({
        node,
        messageId: 'name',
        data: { name: node.local.name, previous: named[index - 1]!.local.name },
        ...fixOrSuggest(!hasComment, { messageId: 'sort', fix: () => sortInPlace(named, keyOf, source) }),
      });
    }

    return {
      ImportDeclaration(node) {
        if (!settings.ignoreDeclarationSort && last?.parent === node.parent) checkStatement(node, last);
        if (!settings.ignoreMemberSort) checkNames(node);
        last = node;
      },
    };
  },
});
