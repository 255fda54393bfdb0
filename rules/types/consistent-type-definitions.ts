import { defineRule, fixOrSuggest, option, type Edit, type Editor, type Source, type TSESTree } from 'tslint-ng';
import { aliasEndOf, canBecomeAlias } from './shared/interfaces.ts';

type Declaration = TSESTree.TSInterfaceDeclaration | TSESTree.TSTypeAliasDeclaration;

function keywordOf(node: Declaration, source: Source): TSESTree.Token {
  return source.tokenBefore(node.id)!;
}

function toInterface(node: TSESTree.TSTypeAliasDeclaration, edit: Editor, source: Source): Edit[] {
  const { typeAnnotation: body } = node;
  const head = node.typeParameters ?? node.id;
  const headEnd = (source.commentsAfter(head).findLast(({ type }) => type === 'Block') ?? head).range[1];
  return [
    edit.replace(keywordOf(node, source), 'interface'),
    edit.replace([headEnd, body.range[0]], ' '),
    edit.remove([body.range[1], node.range[1]]),
  ];
}

function toAlias(node: TSESTree.TSInterfaceDeclaration, edit: Editor, source: Source): Edit[] {
  const { id, body, parent } = node;
  const bases = node.extends.map((base) => ` & ${source.textOf(base)}`).join('');
  const isDefault = parent.type === 'ExportDefaultDeclaration';
  const exported = isDefault ? `\n${source.indentOf(parent)}export default ${id.name}` : '';
  return [
    ...(isDefault ? [edit.remove([parent.range[0], node.range[0]])] : []),
    edit.replace(keywordOf(node, source), 'type'),
    edit.replace([(node.typeParameters ?? id).range[1], body.range[0]], ' = '),
    edit.insertAfter(body, bases + exported + aliasEndOf(node, source)),
  ];
}

export default defineRule({
  name: 'consistent-type-definitions',
  summary: 'Finds object types that are declared with `type` instead of `interface`, or the other way round.',
  why: 'For a plain object type the two forms do nearly the same, and code is easier to scan when it keeps to one. They differ in that only an interface can merge or use `this`, and only an alias is assignable to `Record<string, unknown>`.',
  examples: {
    bad: ['type Point = { x: number };', { code: 'interface Point {\n  x: number;\n}', options: ['type'] }],
    good: ['interface Point {\n  x: number;\n}', 'type Shape = { radius: number } | { side: number };'],
  },
  presets: { stylistic: true },
  fixable: true,
  options: [option.choice(['interface', 'type']).default('interface').describe('The keyword for object types.')],
  messages: {
    useInterface: 'Declare this object type with `interface`, not `type`.',
    useType: 'Declare this object type with `type`, not `interface`.',
    convert: 'Make it a type alias.',
  },
  visit: ({ source, options: [keyword], report }) => ({
    TSTypeAliasDeclaration(node) {
      if (keyword !== 'interface' || node.typeAnnotation.type !== 'TSTypeLiteral') return;
      report({ node: node.id, messageId: 'useInterface', fix: (edit) => toInterface(node, edit, source) });
    },
    TSInterfaceDeclaration(node) {
      if (keyword !== 'type') return;
      report({
        node: node.id,
        messageId: 'useType',
        ...fixOrSuggest(canBecomeAlias(node), { messageId: 'convert', fix: (edit) => toAlias(node, edit, source) }),
      });
    },
  }),
});
