import { defineRule, type TSESTree } from 'tslint-ng';
import { referencedName } from '../shared/syntax/written-types.ts';

function isNamed({ key, computed }: TSESTree.MethodDefinition | TSESTree.TSMethodSignature, name: string): boolean {
  return !computed && key.type === 'Identifier' && key.name === name;
}

function namesOwner(returnType: TSESTree.TSTypeAnnotation | undefined, owner: TSESTree.Identifier | null): boolean {
  return owner !== null && referencedName(returnType?.typeAnnotation) === owner.name;
}

export default defineRule({
  name: 'no-misused-new',
  summary: 'Finds constructors that are declared with the wrong syntax.',
  why: 'A class declares its constructor as `constructor`, and `new` is an ordinary method there. In an interface it is the other way round, and a `new` signature belongs on the type of the class, not on the type of its instances.',
  examples: {
    bad: ['declare class Timer {\n  new(): Timer;\n}', 'interface Timer {\n  new (): Timer;\n}'],
    good: ['declare class Timer {\n  constructor();\n}', 'interface TimerClass {\n  new (): Timer;\n}'],
  },
  presets: { recommended: true },
  messages: {
    methodNamedNew: 'In a class, `new` is an ordinary method. Name it `constructor`.',
    methodNamedConstructor: 'In a type, `constructor` is an ordinary method. Write a `new` signature, or use a class.',
    constructsItself:
      'This says that each instance can construct another. Move the signature to the type of the class, or use a class.',
  },
  visit: ({ report }) => ({
    MethodDefinition(node) {
      if (node.value.body || !isNamed(node, 'new')) return;
      if (namesOwner(node.value.returnType, node.parent.parent.id)) report({ node, messageId: 'methodNamedNew' });
    },
    TSConstructSignatureDeclaration(node) {
      const { parent, returnType } = node;
      if (parent.type !== 'TSInterfaceBody') return;
      if (namesOwner(returnType, parent.parent.id)) report({ node, messageId: 'constructsItself' });
    },
    TSMethodSignature(node) {
      if (isNamed(node, 'constructor')) report({ node, messageId: 'methodNamedConstructor' });
    },
  }),
});
