// A shared config may merge plugins under one prefix. Naming that object would load the whole ESLint config in each run.
import { memoized } from '../../../base/memoized.ts';
import { prefixOfRule } from '../../../rule/catalog.ts';
import { prefixOfPlugin } from './packages.ts';
import type { GatheredConfig } from './gathered-config.ts';

/** Leaves such a prefix to the package with most of the rules that are on. The other rules get their package's prefix. */
export async function splitMergedPlugins(gathered: GatheredConfig): Promise<void> {
  const rulesByPrefix = new Map<string, Set<string>>();
  for (const { rules = [] } of gathered.blocks.filter(({ scope }) => scope.length > 0)) {
    for (const [name, { severity }] of rules) {
      const prefix = prefixOfRule(name);
      if (severity && prefix) memoized(rulesByPrefix, prefix, () => new Set()).add(name.slice(prefix.length + 1));
    }
  }
  for (const [prefix, rules] of rulesByPrefix) {
    if (prefix !== '@typescript-eslint' && (await gathered.plugins.get(prefix)?.())?.includes('#'))
      await split(prefix, rules, gathered);
  }
}

async function split(prefix: string, rules: ReadonlySet<string>, gathered: GatheredConfig): Promise<void> {
  const { plugins, spellings } = gathered;
  const bySource = new Map<string, string[]>();
  for (const rule of rules) {
    const source = await gathered.ruleSources.get(prefix)!(rule);
    if (source === undefined) return;
    memoized(bySource, source, () => []).push(rule);
  }
  const [main, ...others] = [...bySource.keys()].sort((a, b) => bySource.get(b)!.length - bySource.get(a)!.length);
  if (others.some((source) => source.startsWith('.') || plugins.has(prefixOfPlugin(source)))) return;
  plugins.set(prefix, () => Promise.resolve(main));
  const renamed = new Map<string, string>();
  for (const source of others) {
    plugins.set(prefixOfPlugin(source), () => Promise.resolve(source));
    for (const rule of bySource.get(source)!) renamed.set(`${prefix}/${rule}`, `${prefixOfPlugin(source)}/${rule}`);
  }
  for (const [before, after] of renamed) {
    spellings.set(after, before);
    gathered.notes.add(`${before} is now ${after}, also in comments.`);
  }
  gathered.blocks = gathered.blocks.map(({ rules: entries = [], ...block }) => ({
    ...block,
    rules: new Map([...entries].map(([name, entry]) => [renamed.get(name) ?? name, entry])),
  }));
}
