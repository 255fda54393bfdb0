import { isRecord } from '../../base/schema/check.ts';
import { toJson } from '../../base/schema/plain-data.ts';
import { CONFIG_VERSION, type ConfigFile } from '../../config/schema.ts';

const WIDTH = 120;

/** JSON, or else a module, for options such as a RegExp. */
export function fileFor(config: ConfigFile): { name: string; text: string } {
  const text = block({ version: CONFIG_VERSION, ...config }, '');
  return toJson(config) === JSON.stringify(config)
    ? { name: 'tslint-ng.config.json', text: `${text}\n` }
    : { name: 'tslint-ng.config.mjs', text: `export default ${text};\n` };
}

/** Each rule and each override has its own lines, and the rest is on one line if it fits. */
function block(value: object, indent: string): string {
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(([key, item]: [string, unknown]) => {
    const start = inner + (Array.isArray(value) ? '' : `${JSON.stringify(key)}: `);
    const isTable = key === 'rules' || key === 'overrides' || (isRecord(item) && 'files' in item);
    const isLong = start.length + oneLine(item).length >= WIDTH;
    return start + (isContainer(item) && (isTable || isLong) ? block(item, inner) : oneLine(item));
  });
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return [open, lines.join(',\n'), indent + close].join('\n');
}

function oneLine(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(oneLine).join(', ')}]`;
  // JSON has neither a RegExp nor Infinity.
  if (typeof value === 'number' || value instanceof RegExp) return String(value);
  if (!isContainer(value)) return JSON.stringify(value ?? null);
  const entries = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${oneLine(item)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof RegExp);
}
