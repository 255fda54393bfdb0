// Settings reach the workers, and key the cache, as JSON. Those for other linters' rules may also hold RegExps and Infinity.
import { ConfigMistake } from './check.ts';

const TAG = '$tslint-ng';

type Tagged = { [TAG]?: [source: string, flags: string] | string } | null;

export function toJson(value: object): string {
  return JSON.stringify(value, function (this: unknown, _, item: unknown) {
    // An option that was left out would come back as `null`.
    if (item === undefined && Array.isArray(this)) return { [TAG]: 'undefined' };
    if (item instanceof RegExp) return { [TAG]: [item.source, item.flags] };
    return typeof item === 'number' && !Number.isFinite(item) ? { [TAG]: String(item) } : item;
  });
}

export function fromJson(json: string): unknown {
  if (!json.includes(TAG)) return JSON.parse(json);
  return JSON.parse(json, (_, item: Tagged) => {
    const tagged = item?.[TAG];
    if (tagged === undefined) return item;
    if (tagged === 'undefined') return undefined;
    return typeof tagged === 'string' ? Number(tagged) : new RegExp(...tagged);
  });
}

/** Throws a `ConfigMistake` for a function, which JSON would drop without a word. */
export function checkPlainData(value: unknown, key: string): void {
  if (typeof value === 'function')
    throw new ConfigMistake(key, 'Rules run in other threads, which no function can reach.');
  if (typeof value !== 'object' || value === null) return;
  for (const [name, item] of Object.entries(value)) {
    checkPlainData(item, Array.isArray(value) ? `${key}[${name}]` : `${key}.${name}`);
  }
}
