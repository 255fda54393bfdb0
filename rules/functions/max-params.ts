import { defineRule, option, type TSESTree } from 'tslint-ng';
import { functionHeadRange, thisParameterOf, type FunctionNode } from 'tslint-ng/ast';
import { limitKeys, limitOf } from '../shared/options/limits.ts';

export default defineRule({
  name: 'max-params',
  summary: 'Finds functions with too many parameters.',
  why: 'In a long list of arguments it is hard to see what each one means, and easy to swap two. An object names them.',
  examples: {
    bad: ['function crop(x: number, y: number, width: number, height: number) {}'],
    good: ['function crop({ x, y, width, height }: Area) {}'],
  },
  presets: { all: true },
  options: [
    option.object({
      ...limitKeys(3),
      countVoidThis: option.boolean().default(false).describe('Count `this: void` as a parameter.'),
    }),
  ],
  messages: { tooMany: 'This function has {{count}} parameters, and the limit is {{max}}. Group some in an object.' },
  visit: ({ source, options: [options], report }) => ({
    'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression, TSDeclareFunction, TSFunctionType'(
      node: FunctionNode | TSESTree.TSDeclareFunction | TSESTree.TSFunctionType,
    ) {
      const hasVoidThis = thisParameterOf(node)?.typeAnnotation?.typeAnnotation.type === 'TSVoidKeyword';
      const count = node.params.length - (hasVoidThis && !options.countVoidThis ? 1 : 0);
      const max = limitOf(options);
      if (count <= max) return;
      const range =
        node.type === 'TSFunctionType'
          ? source.firstToken(node.returnType!).range
          : functionHeadRange(node, source, { includeDecorators: true });
      report({ range, messageId: 'tooMany', data: { count, max } });
    },
  }),
});
