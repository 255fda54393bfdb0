import { defineRule, fixOrSuggest, type Fix } from 'tslint-ng';
import { isTypeAssertion, replaceExpression } from 'tslint-ng/ast';
import { isConstAssertion } from '../shared/syntax/assertions.ts';
import { callOfMethod } from '../shared/syntax/method-calls.ts';
import { isOnlyArrays } from './shared/array-types.ts';

export default defineRule({
  name: 'prefer-reduce-type-parameter',
  summary: 'Finds a type assertion on the initial value of `reduce`, where a type argument would do.',
  why: 'An assertion silences the compiler if the initial value stops fitting. A type argument gives the same type and is checked.',
  examples: {
    bad: ['[1, 2].reduce((all, size) => [...all, size], [] as number[]);'],
    good: ['[1, 2].reduce<number[]>((all, size) => [...all, size], []);'],
  },
  presets: { strict: true },
  needsTypes: true,
  fixable: true,
  messages: {
    assertion: 'This assertion is not checked. Give the type to `reduce` as a type argument.',
    useTypeArgument: 'Rely on a type argument.',
  },
  visit: ({ source, scopes, types, report }) => ({
    async CallExpression(node) {
      const initial = node.arguments[1];
      if (!isTypeAssertion(initial)) return;
      const reduce = callOfMethod(node, ['reduce'], scopes);
      const asserted = source.textOf(initial.typeAnnotation);
      if (!reduce || isConstAssertion(initial)) return;
      const [array, actual, wanted] = await Promise.all([
        types.constrainedOf(reduce.receiver),
        types.of(initial.expression),
        types.of(initial.typeAnnotation),
      ]);
      if ((await Promise.all([isOnlyArrays(array, types), types.isAssignable(actual, wanted)])).includes(false)) return;

      const given = node.typeArguments?.params[0];
      const fix: Fix = (edit) => [
        ...(given ? [] : [edit.insertBefore(source.tokenAfter(node.callee, '('), `<${asserted}>`)]),
        replaceExpression(initial, initial.expression, source),
      ];
      const keepsType = !given || source.textOf(given) === asserted;
      report({
        node: initial,
        messageId: 'assertion',
        ...fixOrSuggest(keepsType, { messageId: 'useTypeArgument', fix }),
      });
    },
  }),
});
