import { validate } from '@cfworker/json-schema';
import { messageOf, UsageError } from '../errors.ts';
import { didYouMean } from '../text/spelling.ts';
import { listOf } from '../text/words.ts';
import type { Schema } from './option.ts';

/** More valid values than this would bury the one that was meant. */
const MAX_LISTED = 12;

/** A mistake in a config. `key` leads from the top of the config to the value at fault. */
export class ConfigMistake extends Error {
  constructor(key: string, problem: string) {
    super(key ? `${key}: ${problem}` : problem);
  }
}

/** Turns a mistake into what the user is told, with the config that has it in front. Any other error stays. */
export function foundIn(origin: string, error: unknown): unknown {
  return error instanceof ConfigMistake ? new UsageError(`${origin}: ${error.message}`) : error;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function fits(value: unknown, schema: Schema): boolean {
  try {
    return validate(value, schema as never, '7').valid;
  } catch {
    // The validator refuses what JSON cannot hold, such as a function.
    return false;
  }
}

/** Throws for the innermost part of the value that does not fit. */
export function checkAgainst(value: unknown, schema: Schema, key: string): void {
  if (fits(value, schema)) return;
  if (schema.anyOf) {
    const form = likeliestForm(value, schema.anyOf);
    if (form) checkAgainst(value, form, key);
  } else if (Array.isArray(value) && schema.items) {
    value.forEach((item, index) => checkAgainst(item, schema.items!, `${key}[${index}]`));
  } else if (isRecord(value) && schema.type === 'object') {
    checkKeys(value, schema, key);
    return;
  } else if (typeof value === 'string' && schema.format === 'regex') {
    checkPattern(value, key);
  }
  const words = [schema, ...(schema.anyOf ?? [])].flatMap((form) => form.enum ?? []).map(String);
  const hint = typeof value === 'string' ? didYouMean(value, words) : '';
  if (hint && words.length > MAX_LISTED) throw new ConfigMistake(key, `${show(value)} is not known.${hint}`);
  throw new ConfigMistake(key, `Expected ${describe(schema)}, but found ${show(value)}.${hint}`);
}

function checkKeys(value: Record<string, unknown>, schema: Schema, key: string): void {
  const { properties = {}, additionalProperties, required = [] } = schema;
  for (const [name, item] of Object.entries(value)) {
    const inner = Object.hasOwn(properties, name) ? properties[name] : additionalProperties;
    const innerKey = key ? `${key}.${name}` : name;
    if (inner === false) {
      const known = Object.keys(properties);
      const hint = didYouMean(name, known) || (known.length > 0 ? ` The keys are ${listOf(known, 'and')}.` : '');
      throw new ConfigMistake(innerKey, `There is no such key.${hint}`);
    }
    if (inner && item !== undefined) checkAgainst(item, inner, innerKey);
  }
  const missing = required.find((name) => value[name] === undefined);
  if (missing !== undefined) throw new ConfigMistake(key, `The key "${missing}" is missing.`);
}

function checkPattern(pattern: string, key: string): void {
  try {
    new RegExp(pattern, 'u');
  } catch (error) {
    throw new ConfigMistake(key, `${messageOf(error)}.`);
  }
}

/** Of the forms with the value's JSON type, the one that accepts most of its keys. */
function likeliestForm(value: unknown, forms: readonly Schema[]): Schema | undefined {
  const type = Array.isArray(value) ? 'array' : typeof value;
  const score = ({ properties = {} }: Schema): number =>
    Object.entries(properties).filter(([name, inner]) => isRecord(value) && name in value && fits(value[name], inner))
      .length;
  return forms.filter((form) => form.type === type && value !== null).sort((a, b) => score(b) - score(a))[0];
}

/** A schema in words, as in "a list of strings". */
export function describe(schema: Schema): string {
  if (schema.anyOf) return listOf([...new Set(schema.anyOf.map(describe))], 'or');
  if (schema.enum) return listOf(schema.enum.map(show), 'or');
  switch (schema.type) {
    case 'array':
      return schema.minItems ? `a list of at least ${schema.minItems}` : 'a list';
    case 'boolean':
      return 'true or false';
    case 'integer':
      return `a whole number of at least ${schema.minimum ?? 0}`;
    case 'object':
      return 'an object';
    default:
      return schema.format === 'regex' ? 'a regular expression' : `a ${schema.type ?? 'value'}`;
  }
}

function show(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : 'a list';
  if (typeof value === 'function') return 'a function';
  if (value instanceof RegExp) return 'a RegExp. Give its source as a string';
  if (isRecord(value)) return 'an object';
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
