import { isRecord } from '../../base/schema/check.ts';
import { builtInRules } from '../../rule/built-in-rules.ts';
import { canonicalName } from '../../rule/catalog.ts';

type Section = Record<string, unknown>;

/** The `rules` and `settings` of an ESLint plugin's `configs`, flat or eslintrc, as configs of ours. */
export function presetsIn(plugin: Section, prefix: string): Map<string, unknown> {
  const configs = new Map([...entriesOf(plugin['flatConfigs']), ...entriesOf(plugin['configs'])]);
  const ownPrefix = ownPrefixOf(plugin, [...configs.values()].flat());

  function convert({ rules = {}, settings, files, ignores, excludedFiles }: Section, isFlat: boolean): Section {
    const entries = Object.entries(rules as Section).flatMap(([id, entry]) => {
      if (id.startsWith(`${ownPrefix}/`)) return [[prefix + id.slice(ownPrefix.length), entry]];
      // A rule need not be installed to be off.
      const isOff = /^(?:0|off)$/.test(String([entry].flat()[0]));
      return isOff && !builtInRules.has(canonicalName(id)) ? [] : [[id, entry]];
    });
    // In an eslintrc config, a pattern without a slash matches in every folder.
    const globs = (patterns: unknown): string[] =>
      [patterns as string].flat().map((pattern) => (isFlat || pattern.includes('/') ? pattern : `**/${pattern}`));
    return {
      files: files ? globs(files) : '**',
      ignores: globs(ignores ?? excludedFiles ?? []),
      rules: Object.fromEntries(entries),
      settings,
    };
  }

  return new Map(
    [...configs].map(([name, sections]) => {
      const bases = sections.flatMap((section) => section['extends'] ?? []) as string[];
      const overrides = sections.flatMap((section) => [
        convert(section, true),
        ...((section['overrides'] ?? []) as Section[]).map((override) => convert(override, false)),
      ]);
      return [name, { extends: bases.map((base) => String(base).replace(`plugin:${ownPrefix}`, prefix)), overrides }];
    }),
  );
}

/** Some plugins group their flat configs under `flat`. */
function entriesOf(configs: unknown): [string, Section[]][] {
  return Object.entries(isRecord(configs) ? configs : {}).flatMap(([name, config]): [string, Section[]][] => {
    const isGroup = name === 'flat' && isRecord(config) && !config['rules'];
    if (isGroup) return entriesOf(config).map(([inner, sections]) => [`flat/${inner}`, sections]);
    return typeof config === 'object' ? [[name, [config].flat(Infinity).filter(isRecord)]] : [];
  });
}

/** The prefix that a plugin gives itself: the one under which its configs name most of its rules. */
function ownPrefixOf(plugin: Section, sections: readonly Section[]): string {
  const counts = new Map<string, number>();
  for (const id of sections.flatMap(({ rules }) => Object.keys(rules ?? {}))) {
    for (const { index } of id.matchAll(/\//g)) {
      const prefix = id.slice(0, index);
      if (id.slice(index + 1) in (plugin['rules'] as Section)) counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
    }
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? '';
}
