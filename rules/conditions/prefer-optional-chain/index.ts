import { defineRule, fixOrSuggest, TypeFlags, type TSESTree } from 'tslint-ng';
import { someOf } from '../../shared/concurrency.ts';
import { isLogical } from '../shared/logical-operands.ts';
import { accessOnFallback, withoutFallback } from './empty-fallback.ts';
import { stretchesOf, type Operand } from './operands.ts';
import { chainOptions } from './options.ts';
import { rangeOfRun, rewrite } from './rewrite.ts';
import { withRoles } from './roles.ts';
import { runsIn, type Run } from './runs.ts';
import { keepsBehaviour, mayInvertOutcome } from './safety.ts';

export default defineRule({
  name: 'prefer-optional-chain',
  summary: 'Finds chains of guards, and `{}` fallbacks, that `?.` can replace.',
  why: "`order && order.buyer && order.buyer.name` repeats the path at each step, and `order?.buyer?.name` names it once. The two can differ: `?.` gives `undefined` where the guard gave `null` or `false`, goes on past `''` and `0`, and runs a getter or a call only once. The edit is a fix where the types and the surroundings rule all of that out, and a suggestion elsewhere.",
  examples: {
    bad: [
      'declare const order: { buyer?: { name: string } } | undefined;\norder && order.buyer && order.buyer.name;',
      'declare const order: { paid: boolean } | null;\n!order || !order.paid;',
      "declare const order: { state: string } | null;\norder !== null && order.state === 'sent';",
      'declare const order: { total?: number } | undefined;\n(order ?? {}).total;',
    ],
    good: [
      'declare const order: { buyer?: { name: string } } | undefined;\norder?.buyer?.name;',
      "declare const order: { state: string } | null;\norder !== null && order.state !== 'sent';",
    ],
  },
  presets: { stylistic: true },
  needsTypes: true,
  fixable: true,
  options: [chainOptions],
  messages: {
    guards: 'These checks repeat one path step by step. Write it once, with `?.`.',
    fallback: 'The `{}` is only there to make the access safe. Use `?.` instead.',
    useChain: 'Use an optional chain, if nothing relies on the exact result.',
  },
  visit(context) {
    const { source, scopes, types, report } = context;
    const [options] = context.options;

    async function meetsNullishDemand(values: readonly TSESTree.Node[]): Promise<boolean> {
      if (!options.requireNullish) return true;
      return someOf(values, async (value) => types.includes(await types.of(value), TypeFlags.Nullable));
    }

    async function checkFallback(access: TSESTree.MemberExpression, value: TSESTree.Node): Promise<void> {
      if (!(await meetsNullishDemand([value]))) return;
      report({
        node: access,
        messageId: 'fallback',
        suggestions: [{ messageId: 'useChain', fix: () => withoutFallback(access, value, source) }],
      });
    }

    async function checkRun(run: Run, chain: TSESTree.LogicalExpression): Promise<void> {
      if (!(await meetsNullishDemand(run.guards.map(({ node }) => node)))) return;
      const isFixed = options.allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing
        ? !(await mayInvertOutcome(run, context))
        : await keepsBehaviour(run, chain, context);
      const range = rangeOfRun(run, chain, source);
      report({
        range,
        messageId: 'guards',
        ...fixOrSuggest(isFixed, { messageId: 'useChain', fix: () => rewrite(run, range, source) }),
      });
    }

    async function checkStretch(stretch: readonly Operand[], chain: TSESTree.LogicalExpression): Promise<void> {
      const runs = runsIn(await withRoles(stretch, options, types), source);
      await Promise.all(runs.map((run) => checkRun(run, chain)));
    }

    return {
      async LogicalExpression(node) {
        const access = accessOnFallback(node);
        const isChain = node.operator !== '??' && !isLogical(node.parent, node.operator);
        const checks = isChain ? stretchesOf(node, source, scopes).map((stretch) => checkStretch(stretch, node)) : [];
        if (access) checks.push(checkFallback(access, node.left));
        await Promise.all(checks);
      },
    };
  },
});
