// TSLint checks no options: it ignores a misspelt one, or turns the rule off.
import { messageOf } from '../../base/errors.ts';
import { isRecord } from '../../base/schema/check.ts';
import { didYouMean } from '../../base/text/spelling.ts';
import { parseAlone } from '../../compiler/classic/typescript.ts';
import type { Metadata } from './package.ts';
import type { RuleFile } from './rule-files.ts';

type LooseSchema = Record<string, unknown>;

/** Why a rule cannot run with these options, in whole sentences. Only TSLint's own rules describe theirs reliably. */
export function problemWith(ruleFile: RuleFile, options: readonly unknown[]): string | undefined {
  try {
    const { metadata } = ruleFile.load();
    const misfit = ruleFile.isBuiltIn && metadata ? misfitAmong(options, metadata) : undefined;
    return misfit ?? trialProblem(ruleFile, options);
  } catch (error) {
    return messageOf(error);
  }
}

function trialProblem(ruleFile: RuleFile, options: readonly unknown[]): string | undefined {
  try {
    const rule = ruleFile.create(options);
    if (!ruleFile.isBuiltIn) return undefined;
    if (!rule.isEnabled()) return options.length > 0 ? 'With these options, TSLint would skip the rule.' : undefined;
    // The name is that of a real file, since `encoding` opens it.
    if (!rule.applyWithProgram) rule.apply(parseAlone(ruleFile.file, ''));
    return undefined;
  } catch (error) {
    return `The rule fails ${options.length > 0 ? 'with these' : 'without'} options: ${messageOf(error)}`;
  }
}

/**
 * The schemas nest wrongly and leave out values that the docs give. So a value is refused only if no part of the
 * schema takes its kind, or if it is a word that the rule's docs never use.
 */
function misfitAmong(options: readonly unknown[], metadata: Metadata): string | undefined {
  const { options: schema, optionsDescription, optionExamples } = metadata;
  if (options.length > 0 && schema === null) return 'The rule takes no options.';
  const words = new Set(JSON.stringify([schema, optionsDescription, optionExamples]).match(/[\w-]+/g));

  function misfitOf(value: unknown, parts: readonly LooseSchema[]): string | undefined {
    if (Array.isArray(value)) return value.map((item) => misfitOf(item, parts)).find(Boolean);
    if (isRecord(value))
      return Object.keys(value)
        .map((key) => misfitAt(key, value[key], parts))
        .find(Boolean);
    const takesKind = parts.some((part) => !part['enum'] && [part['type'], part['listType']].includes(typeof value));
    if (takesKind || typeof value === 'boolean' || words.has(String(value))) return undefined;
    const choices = parts.flatMap((part) => part['enum'] ?? []).map(String);
    return `${JSON.stringify(value)} is no option of the rule.${didYouMean(String(value), choices)}`;
  }

  function misfitAt(key: string, value: unknown, parts: readonly LooseSchema[]): string | undefined {
    const tables = parts.map((part) => part['properties']).filter(isRecord);
    const described = tables.flatMap((table) => partsOf(table[key]));
    if (described.length > 0) return misfitOf(value, described);
    if (words.has(key) || parts.some((part) => part['additionalProperties'])) return undefined;
    return `The rule has no option "${key}".${didYouMean(key, tables.flatMap(Object.keys))}`;
  }

  return misfitOf(options, partsOf(schema));
}

/** A schema and all that are nested in it. */
function partsOf(schema: unknown): LooseSchema[] {
  if (Array.isArray(schema)) return schema.flatMap(partsOf);
  return isRecord(schema) ? [schema, ...Object.values(schema).flatMap(partsOf)] : [];
}
