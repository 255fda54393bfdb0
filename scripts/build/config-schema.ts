import { SEVERITY_SCHEMA } from '../../src/config/rule-entry.ts';
import { CONFIG_SCHEMA } from '../../src/config/schema.ts';
import { builtInRules } from '../../src/rule/built-in-rules.ts';
import type { RuleInfo } from '../../src/rule/catalog.ts';

/** The JSON schema of a config, for editors. */
export function configSchema(): string {
  const pointerTo = (name: string): object => ({ $ref: `#/definitions/${name}` });
  const severity = pointerTo('severity');
  const entryOf = ({ summary, options = [], restOptions }: RuleInfo): object => {
    const items = [severity, ...options.map(({ schema }) => schema)];
    const list = { type: 'array', minItems: 1, items, additionalItems: restOptions?.schema ?? false };
    return { description: summary, anyOf: [severity, list] };
  };
  const rules = {
    ...CONFIG_SCHEMA.properties!['rules'],
    properties: Object.fromEntries(
      [...builtInRules].flatMap(([id, rule]): (readonly [string, object])[] => [
        [id, entryOf(rule)] as const,
        ...(id.includes('/') ? [] : [[`@typescript-eslint/${id}`, pointerTo(`rules/properties/${id}`)] as const]),
      ]),
    ),
    additionalProperties: { anyOf: [severity, { type: 'array', minItems: 1, items: [severity] }] },
  };
  const withRules = (_: string, value: unknown): unknown =>
    value === CONFIG_SCHEMA.properties!['rules'] ? pointerTo('rules') : value;
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'tslint-ng config',
    ...CONFIG_SCHEMA,
    definitions: { severity: SEVERITY_SCHEMA, rules },
  };
  return `${JSON.stringify(schema, withRules)}\n`;
}
