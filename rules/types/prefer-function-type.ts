import { defineRule, fixOrSuggest, type NodeOf, type Source, type TSESTree } from 'tslint-ng';
import { contains, isNodeOfTypes, replaceType } from 'tslint-ng/ast';
import { aliasHeadOf, canBecomeAlias, statementOf, thisTypesIn } from './shared/interfaces.ts';
import { functionTypeOf } from './shared/signature-text.ts';

type Signature = NodeOf<'TSCallSignatureDeclaration' | 'TSConstructSignatureDeclaration'>;

const isSignature = isNodeOfTypes(['TSCallSignatureDeclaration', 'TSConstructSignatureDeclaration']);

function loneSignatureOf(members: readonly TSESTree.TypeElement[]): Signature | undefined {
  const [member] = members;
  return members.length === 1 && isSignature(member) && member.returnType ? member : undefined;
}

function extendsMoreThanFunction({ extends: bases }: TSESTree.TSInterfaceDeclaration): boolean {
  return bases.some(({ expression }) => expression.type !== 'Identifier' || expression.name !== 'Function');
}

/** The comments around the signature, ready to stand before the code that replaces its braces. */
function commentsAround(signature: Signature, source: Source): string {
  const { parent } = signature;
  const lineBreak = `\n${source.indentOf(parent)}`;
  return source
    .commentsIn(parent)
    .filter((comment) => !contains(signature, comment))
    .map(
      (comment) =>
        source.textOf(comment) + (comment.type === 'Line' || parent.type === 'TSInterfaceBody' ? lineBreak : ' '),
    )
    .join('');
}

export default defineRule({
  name: 'prefer-function-type',
  summary: 'Finds interfaces and object types that hold nothing but one call signature.',
  why: 'Such a type is a function type written the long way. `(value: string) => void` says the same, and is recognized at a glance.',
  examples: {
    bad: ['interface Listener {\n  (event: string): void;\n}', 'let parse: { (text: string): number };'],
    good: ['type Listener = (event: string) => void;', 'let parse: { (text: string): number; strict: boolean };'],
  },
  presets: { stylistic: true },
  fixable: true,
  messages: {
    loneSignature: 'This signature is all that its type holds. Write a function type instead.',
    thisType:
      '`this` means the function `{{name}}` itself here, not the object that it is called on. Use a type parameter, and write a function type.',
    convert: 'Write a function type.',
  },
  visit: ({ source, report }) => ({
    TSInterfaceDeclaration(node) {
      const signature = loneSignatureOf(node.body.body);
      if (!signature || extendsMoreThanFunction(node)) return;
      const [thisType] = thisTypesIn(signature);
      if (thisType) return report({ node: thisType, messageId: 'thisType', data: { name: node.id.name } });
      report({
        node: signature,
        messageId: 'loneSignature',
        ...(node.parent.type !== 'ExportDefaultDeclaration' &&
          fixOrSuggest(canBecomeAlias(node), {
            messageId: 'convert',
            fix: (edit) => [
              edit.insertBefore(statementOf(node), commentsAround(signature, source)),
              edit.replace(node, `${aliasHeadOf(node, source)} ${functionTypeOf(signature, source).text};`),
            ],
          })),
      });
    },
    TSTypeLiteral(node) {
      const signature = loneSignatureOf(node.members);
      if (!signature) return;
      report({
        node: signature,
        messageId: 'loneSignature',
        fix: (edit) => [
          edit.insertBefore(node, commentsAround(signature, source)),
          replaceType(node, functionTypeOf(signature, source), source),
        ],
      });
    },
  }),
});
