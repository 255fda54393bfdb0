import Ajv from 'ajv';
import { memoized } from '../../base/memoized.ts';
import { isRecord } from '../../base/schema/check.ts';
import { count } from '../../base/text/words.ts';
import type { EslintRule } from './contract.ts';

// Rules write draft 4 of JSON Schema, and count on its defaults being filled in.
const ajv = new Ajv({ meta: false, validateSchema: false, useDefaults: true, missingRefs: 'ignore', schemaId: 'auto' });
const validators = new WeakMap<EslintRule, Ajv.ValidateFunction | undefined>();

export interface PreparedOptions {
  options: unknown[];
  /** Why the rule's schema rejects them. */
  problem: string | undefined;
}

/** Lays the given options over `meta.defaultOptions`, then validates them and fills in the schema's defaults. */
export function prepareOptions(rule: EslintRule, given: readonly unknown[]): PreparedOptions {
  const defaults = rule.meta?.defaultOptions ?? [];
  const length = Math.max(defaults.length, given.length);
  const options = Array.from({ length }, (_, index) => layOver(defaults[index], given[index]));
  // Compiling a schema takes a millisecond, and a list of schemas accepts no options at all.
  if (length === 0 && Array.isArray(rule.meta?.schema)) return { options, problem: undefined };
  const validate = memoized(validators, rule, compile);
  // As in ESLint, the schema fills in the keys of an option, but never adds an option.
  return { options, problem: validate?.([...options]) === false ? explain(validate.errors!) : undefined };
}

/** Gives a copy, since validation writes to it. */
function layOver(base: unknown, over: unknown): unknown {
  const value = over === undefined ? base : over;
  if (Array.isArray(value)) return value.map((item) => layOver(undefined, item));
  if (!isRecord(value) || value instanceof RegExp) return value;
  const under = isRecord(base) ? base : {};
  return Object.fromEntries(Object.keys({ ...under, ...value }).map((key) => [key, layOver(under[key], value[key])]));
}

/** A rule without a schema takes any options, as it did up to ESLint 8. */
function compile({ meta }: EslintRule): Ajv.ValidateFunction | undefined {
  const schema = meta?.schema;
  if (!Array.isArray(schema)) return schema ? ajv.compile(schema) : undefined;
  return ajv.compile({ type: 'array', maxItems: schema.length, ...(schema.length > 0 && { items: schema }) });
}

/** Of the forms that a schema allows, the one that failed deepest is most likely the one that was meant. */
function explain(errors: readonly Ajv.ErrorObject[]): string {
  const error = errors.reduce((deepest, each) => (each.dataPath.length > deepest.dataPath.length ? each : deepest));
  const { additionalProperty, allowedValues, limit = 0 } = error.params as Partial<Params>;
  if (error.dataPath === '' && error.keyword === 'maxItems') {
    return `The rule takes ${limit === 0 ? 'no options' : `at most ${count(limit, 'option')}`}.`;
  }
  const subject = error.dataPath.replace(/^\[(\d+)\]/, (_, index) => `Option ${Number(index) + 1}`) || 'The options';
  if (additionalProperty !== undefined) return `${subject} has the unknown key "${additionalProperty}".`;
  if (allowedValues) return `${subject} should be one of ${JSON.stringify(allowedValues)}.`;
  return `${subject} ${error.message}.`;
}

interface Params {
  additionalProperty: string;
  allowedValues: unknown[];
  limit: number;
}
