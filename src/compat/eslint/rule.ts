import { UsageError } from '../../base/errors.ts';
import { memoized } from '../../base/memoized.ts';
import { isRecord } from '../../base/schema/check.ts';
import { Option } from '../../base/schema/option.ts';
import type { AdaptedRule, AdapterContext } from '../../rule/adapter.ts';
import type { Visitors } from '../../rule/definition.ts';
import type { EslintRule } from './contract.ts';
import { prepareOptions } from './options.ts';

/**
 * Only a worker has one, which keeps the parser out of the main thread's bundle.
 * `isLegacy` says that the rule comes with an ESLint before version 10.
 */
export type EslintRunner = (
  rule: EslintRule,
  options: unknown[],
  context: AdapterContext,
  isLegacy?: boolean,
) => Visitors;

const ANY_OPTION = new Option<unknown>({});

/** Wraps an ESLint rule as one of ours. `load` is first called when the rule is used. */
export function adaptRule(name: string, load: () => unknown, run: EslintRunner | undefined): AdaptedRule {
  let loaded: EslintRule | undefined;
  const original = (): EslintRule => (loaded ??= asObject(load(), name));
  const prepared = new WeakMap<readonly unknown[], ReturnType<typeof prepareOptions>>();
  return {
    name,
    get summary() {
      const { description = 'An ESLint rule.', url } = original().meta?.docs ?? {};
      return url ? `${description} (${url})` : description;
    },
    get fixable() {
      return Boolean(original().meta?.fixable);
    },
    restOptions: ANY_OPTION,
    checkOptions: (given) => prepareOptions(original(), given).problem,
    messages: {},
    visitAdapted(context) {
      const { options, problem } = memoized(prepared, context.options, (given) => prepareOptions(original(), given));
      if (problem !== undefined) throw new Error(problem);
      return run!(original(), options, context);
    },
  };
}

/** Up to ESLint 8, a rule could be its `create` function alone. */
function asObject(rule: unknown, name: string): EslintRule {
  if (isRecord(rule) && typeof rule['create'] === 'function') return rule as unknown as EslintRule;
  if (typeof rule !== 'function')
    throw new UsageError(`The rule "${name}" of an ESLint plugin has no \`create\` function.`);
  const { meta, schema } = rule as Pick<EslintRule, 'meta'> & { schema?: object };
  return { create: rule as EslintRule['create'], meta: { fixable: 'code', schema: schema ?? false, ...meta } };
}
