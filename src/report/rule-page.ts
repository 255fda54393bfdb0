import { isDeepStrictEqual } from 'node:util';
import { describe } from '../base/schema/check.ts';
import type { Schema } from '../base/schema/option.ts';
import { listOf } from '../base/text/words.ts';
import { presetsHolding } from '../config/presets.ts';
import type { RuleInfo } from '../rule/catalog.ts';
import type { Example } from '../rule/definition.ts';

/** A rule's page in Markdown, for the docs and for the `rules` command. */
export function pageOf(rule: RuleInfo): string {
  const { why, examples } = rule;
  const presets = presetsHolding(rule).map((name) => `\`${name}\``);
  const facts = [
    presets.length > 0 ? `In ${listOf(presets, 'and')}.` : 'In no preset.',
    ...(rule.needsTypes ? ['Needs types.'] : []),
    ...(rule.fixable ? ['`--fix` can fix it.'] : []),
    ...(rule.typescriptOnly ? ['Runs on TypeScript files only.'] : []),
  ];
  const options = [
    ...(rule.options ?? []).flatMap(({ schema }, index) => optionLines(`Option ${index + 1}`, schema, 0)),
    ...(rule.restOptions ? optionLines('Any further option', rule.restOptions.schema, 0) : []),
  ];
  const blocks = [
    `# ${rule.name}`,
    rule.summary,
    facts.join(' '),
    ...(why === undefined ? [] : [why]),
    ...(examples
      ? ['## Reported', ...examples.bad.map(codeBlock), '## Accepted', ...examples.good.map(codeBlock)]
      : []),
    ...(options.length > 0 ? ['## Options', options.join('\n')] : []),
  ];
  return `${blocks.join('\n\n')}\n`;
}

function codeBlock(example: Example): string {
  const { code, options, filename = 'file.ts', files = {} } = typeof example === 'string' ? { code: example } : example;
  const heading = options ? `With \`${options.map((value) => JSON.stringify(value)).join(', ')}\`:\n\n` : '';
  const block = (name: string, text: string): string => `\`\`\`${name.split('.').at(-1)}\n${text}\n\`\`\``;
  const others = Object.entries(files).flatMap(([name, text]) =>
    text ? `\`${name}\`:\n\n${block(name, text)}\n\n` : [],
  );
  const title = Object.keys(files).length > 0 ? `\`${filename}\`:\n\n` : '';
  return heading + others.join('') + title + block(filename, code);
}

function optionLines(name: string, schema: Schema, depth: number): string[] {
  const fallback = JSON.stringify(schema.default);
  const facts = `${formsOf(schema)}${fallback === undefined || fallback === '{}' ? '' : `; default \`${fallback}\``}`;
  const line = `${'  '.repeat(depth)}- ${name} (${facts})${schema.description ? `: ${schema.description}` : ''}`;
  const keyLines = ({ properties = {} }: Schema, level: number): string[] =>
    Object.entries(properties).flatMap(([key, inner]) => optionLines(`\`${key}\``, inner, level));
  const forms = objectsIn(schema).filter(
    (form, index, all) => all.findIndex((other) => isDeepStrictEqual(form, other)) === index,
  );
  if (forms.length <= 1) return [line, ...forms.flatMap((form) => keyLines(form, depth + 1))];
  // Two forms may give the same key other values, so each gets its own list.
  const heading = (index: number): string =>
    `${'  '.repeat(depth + 1)}- ${index === 0 ? 'Either' : 'Or'} an object with`;
  return [line, ...forms.flatMap((form, index) => [heading(index), ...keyLines(form, depth + 2)])];
}

/** As `describe`, but also with what a list holds. */
function formsOf(schema: Schema): string {
  if (schema.anyOf) return listOf([...new Set(schema.anyOf.map(formsOf))], 'or');
  const held = schema.items ?? schema.additionalProperties;
  return held ? `${describe(schema)} (each ${formsOf(held)})` : describe(schema);
}

/** The objects with known keys that a value may be or hold. */
function objectsIn(schema: Schema): Schema[] {
  const { properties = {}, anyOf = [], items, additionalProperties } = schema;
  const inner = [...anyOf, ...(items ? [items] : []), ...(additionalProperties ? [additionalProperties] : [])];
  return [...(Object.keys(properties).length > 0 ? [schema] : []), ...inner.flatMap(objectsIn)];
}
