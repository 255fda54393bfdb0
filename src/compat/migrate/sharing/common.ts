// Splits configs into what all of them say, and the rest of each. Extending the first gives each its old meaning.
import { isDeepStrictEqual } from 'node:util';
import { presetLayers } from '../../../config/presets.ts';
import type { ConfigFile } from '../../../config/schema.ts';
import { builtInRules } from '../../../rule/built-in-rules.ts';

type Table = Readonly<Record<string, unknown>>;
type Override = NonNullable<ConfigFile['overrides']>[number];

/** The keys whose entries are shared one by one. */
const TABLES = ['plugins', 'globals', 'settings', 'rules'];

/** Whether an entry of a table means the same in the shared file. */
export type MayMove = (table: string, name: string) => boolean;

export function splitOffCommon(
  configs: readonly ConfigFile[],
  mayMove: MayMove,
): { common: ConfigFile; rests: ConfigFile[] } {
  const common: Record<string, unknown> = {};
  const rests = configs.map((config): Record<string, unknown> => ({ ...config }));
  for (const key of Object.keys(configs[0]!).filter((each) => each !== 'overrides')) {
    if (!TABLES.includes(key)) {
      moveIfSame(key, rests, common);
      continue;
    }
    const tables = rests.map((rest) => (rest[key] = { ...(rest[key] as Table | undefined) }));
    const shared = (common[key] = {});
    for (const name of Object.keys(tables[0]!)) if (mayMove(key, name)) moveIfSame(name, tables, shared);
  }
  const [first = [], ...others] = configs.map(({ overrides = [] }) => overrides);
  const isShared = (override: Override, index: number): boolean =>
    others.every((overrides) => isDeepStrictEqual(overrides[index], override)) &&
    Object.keys(override.rules ?? {}).every((name) => mayMove('rules', name)) &&
    rests.every((rest) => !wouldLoseTo(rest, override));
  const firstOwn = first.findIndex((override, index) => !isShared(override, index));
  const count = firstOwn === -1 ? first.length : firstOwn;
  return {
    common: withoutEmpty({ ...common, overrides: first.slice(0, count) }),
    rests: rests.map((rest, index) =>
      withoutEmpty({ ...rest, overrides: configs[index]!.overrides?.slice(count) ?? [] }),
    ),
  };
}

function moveIfSame(key: string, tables: readonly Record<string, unknown>[], target: Record<string, unknown>): void {
  const value = tables[0]![key];
  if (!tables.every((table) => isDeepStrictEqual(table[key], value))) return;
  target[key] = value;
  for (const table of tables) Reflect.deleteProperty(table, key);
}

/** The top level of a config wins over the overrides of one that it extends, but not over its own. */
function wouldLoseTo(top: Table, { extends: presets = [], ...override }: Override): boolean {
  const inPresets = presets.flatMap((name) => presetLayers(name, builtInRules)).flatMap(({ rules }) => [...rules]);
  const section: Table = { ...override, rules: { ...Object.fromEntries(inPresets), ...override.rules } };
  return Object.keys(section).some((key) => {
    if (['files', 'ignores', 'environments'].includes(key) || top[key] === undefined) return false;
    return !TABLES.includes(key) || Object.keys(section[key] as Table).some((name) => name in (top[key] as Table));
  });
}

function withoutEmpty(config: Table): ConfigFile {
  const isEmpty = (value: unknown): boolean => typeof value === 'object' && Object.keys(value ?? {}).length === 0;
  return Object.fromEntries(Object.entries(config).filter(([, value]) => !isEmpty(value)));
}
