import { checkAgainst, ConfigMistake, fits, isRecord } from '../base/schema/check.ts';
import type { Schema } from '../base/schema/option.ts';
import { checkPlainData } from '../base/schema/plain-data.ts';
import { count } from '../base/text/words.ts';
import type { RuleInfo } from '../rule/catalog.ts';
import type { Severity } from '../rule/settings.ts';

const SEVERITY_NAMES = ['off', 'warn', 'error'] as const;
export const SEVERITY_SCHEMA: Schema = { enum: [...SEVERITY_NAMES, 0, 1, 2] };

export type SeverityName = (typeof SEVERITY_NAMES)[number];

/** What one config says about one rule. Without `options`, those given earlier stay. */
export interface RuleEntry {
  severity: Severity;
  options?: readonly unknown[];
}

export function severityName(severity: Severity): SeverityName {
  return SEVERITY_NAMES[severity];
}

/** Reads `"error"` or `["error", …options]`. Throws a `ConfigMistake`. */
export function readRuleEntry(value: unknown, key: string): RuleEntry {
  const [level, ...options] = Array.isArray(value) ? (value as unknown[]) : [value];
  if (!SEVERITY_SCHEMA.enum!.includes(level)) checkAgainst(level, SEVERITY_SCHEMA, key);
  const severity = (typeof level === 'number' ? level : SEVERITY_NAMES.indexOf(level as SeverityName)) as Severity;
  return options.length > 0 ? { severity, options } : { severity };
}

/** Throws a `ConfigMistake` unless the rule takes these options. `key` names the rule's entry. */
export function checkOptions(rule: RuleInfo, options: readonly unknown[], key: string): void {
  const positional = rule.options ?? [];
  options.forEach((value, index) => {
    const shape = positional[index] ?? rule.restOptions;
    const limit = positional.length === 0 ? 'no options' : `at most ${count(positional.length, 'option')}`;
    if (!shape) throw new ConfigMistake(key, `The rule takes ${limit}.`);
    checkAgainst(value, shape.schema, `${key}[${index + 1}]`);
    checkPlainData(value, `${key}[${index + 1}]`);
  });
  const problem = rule.checkOptions?.(withDefaults(rule, options));
  if (problem !== undefined) throw new ConfigMistake(key, problem);
}

export function withDefaults(rule: RuleInfo, options: readonly unknown[]): readonly unknown[] {
  const positional = rule.options ?? [];
  return Array.from({ length: Math.max(positional.length, options.length) }, (_, index) =>
    fill(options[index], (positional[index] ?? rule.restOptions)!.schema),
  );
}

function fill(given: unknown, schema: Schema): unknown {
  const value = given === undefined ? schema.default : given;
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return value;
  const form = schema.anyOf?.find((candidate) => fits(value, candidate));
  if (form) return fill(value, form);
  const { items, properties = {}, additionalProperties } = schema;
  if (!isRecord(value)) return items ? (value as unknown[]).map((item) => fill(item, items)) : value;
  const entries = Object.keys({ ...value, ...properties }).map((name) => {
    const inner = Object.hasOwn(properties, name) ? properties[name] : additionalProperties;
    return [name, inner ? fill(value[name], inner) : value[name]] as const;
  });
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}
