// TSLint has one list of rules for TypeScript files and one for JavaScript files. These become `rules` and `overrides`.
import { isDeepStrictEqual } from 'node:util';
import { compareText } from '../../../base/text/words.ts';
import { severityName, type RuleEntry } from '../../../config/rule-entry.ts';
import type { ConfigFile } from '../../../config/schema.ts';

type Rules = ReadonlyMap<string, Required<RuleEntry>>;

export interface Sections {
  typescript: Rules;
  javascript: Rules;
}

/** What a config must say on top of `base` to give `wanted`. `undefined` if no config can, or if that says more. */
export function changesFrom(base: Sections, wanted: Sections): Sections | undefined {
  const typescript = changedRules(base.typescript, wanted.typescript);
  const javascript = changedRules(base.javascript, wanted.javascript);
  if (!typescript || !javascript) return undefined;
  const isShorter = typescript.size + javascript.size <= wanted.typescript.size + wanted.javascript.size;
  return isShorter ? { typescript, javascript } : undefined;
}

function changedRules(base: Rules, wanted: Rules): Rules | undefined {
  const changes = new Map([...wanted].filter(([id, entry]) => !isDeepStrictEqual(base.get(id), entry)));
  // An entry without options keeps the earlier ones, so it cannot take them back.
  if ([...changes].some(([id, { options }]) => options.length === 0 && base.get(id)?.options.length)) return undefined;
  for (const id of base.keys()) if (!wanted.has(id)) changes.set(id, { severity: 0, options: [] });
  return changes;
}

export function writeSections({ typescript, javascript }: Sections): Pick<ConfigFile, 'rules' | 'overrides'> {
  const isShared = (id: string): boolean => isDeepStrictEqual(typescript.get(id), javascript.get(id));
  const rules = written(typescript, isShared);
  const overrides = [
    { files: '*.{ts,tsx,mts,cts}', rules: written(typescript, (id) => !isShared(id)) },
    { files: '*.{js,jsx,mjs,cjs}', rules: written(javascript, (id) => !isShared(id)) },
  ].filter((override) => Object.keys(override.rules).length > 0);
  return { ...(Object.keys(rules).length > 0 && { rules }), ...(overrides.length > 0 && { overrides }) };
}

function written(rules: Rules, isWanted: (id: string) => boolean): Record<string, unknown> {
  const entries = [...rules].filter(([id]) => isWanted(id)).sort(([a], [b]) => compareText(a, b));
  return Object.fromEntries(
    entries.map(([id, { severity, options }]) => {
      return [id, options.length > 0 ? [severityName(severity), ...options] : severityName(severity)];
    }),
  );
}
