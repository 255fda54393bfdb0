import path from 'node:path';
import { statOf } from '../../../base/files/folders.ts';
import { anyFileIn, specifierOf } from '../../../base/files/packages.ts';
import { foldersUpFrom, isInNodeModules } from '../../../base/files/paths.ts';
import { memoized } from '../../../base/memoized.ts';
import { coreRulesFor, mayBeCoreRule } from '../../../config/plugins/core-rules.ts';
import type { ConfigFile } from '../../../config/schema.ts';
import { resolvePluginModule } from '../../../config/shared-packages.ts';
import { builtInRules } from '../../../rule/built-in-rules.ts';
import { draftOf } from '../config-text.ts';
import { pluginSources, type Draft, type Migration } from '../model.ts';
import { splitOffCommon, type MayMove } from './common.ts';
import { sharedConfigOf } from './origin.ts';

/** A config, less what has moved to the file that it extends. */
interface Member {
  folder: string;
  config: ConfigFile;
  base?: string | undefined;
}

/**
 * The files to write. What the packages of a workspace took from a shared config goes into shared files beside it:
 * one for all of them, and one for those that took the same entry of it, such as `react.js`.
 */
export async function draftsFor(migrations: readonly Migration[], root: string): Promise<Draft[]> {
  const members = migrations.map(({ folder, config }): Member => ({ folder, config }));
  const groups = new Map<string, Member[]>();
  for (const [index, migration] of migrations.entries()) {
    const mayShare = migrations.length > 1 && migration.linter === 'eslint';
    const origin = mayShare ? await sharedConfigOf(migration, migrations, root) : undefined;
    if (origin !== undefined) memoized(groups, origin, () => []).push(members[index]!);
  }
  const homes = new Set([...groups.keys()].map((origin) => homeOf(origin, root)));
  const home = homes.size === 1 ? [...homes][0]! : root;
  const shared = await share([...groups.values()].flat(), home, 'shared');
  const taken = new Set(['shared', 'config', 'baseline']);
  for (const [origin, group] of groups) {
    let name = /^\w[\w-]*/.exec(path.basename(origin))?.[0] ?? 'base';
    while (taken.has(name)) name += `-${taken.size}`;
    taken.add(name);
    shared.push(...(await share(group, homeOf(origin, root), name)));
  }
  return [...shared, ...members.map((member) => draftOf(withBase(member), member.folder))];
}

/** The package that holds a shared config, unless it is an installed one. */
function homeOf(origin: string, root: string): string {
  const above = isInNodeModules(origin) ? [] : foldersUpFrom(path.dirname(origin));
  return above.find((folder) => folder === root || statOf(path.join(folder, 'package.json'))) ?? root;
}

/** Moves what the members have in common to a new file, if that is anything. They all have the same base. */
async function share(members: readonly Member[], folder: string, name: string): Promise<Draft[]> {
  if (members.length < 2) return [];
  const { common, rests } = splitOffCommon(
    members.map(({ config }) => config),
    await mayMoveTo(folder, members),
  );
  if (!common.rules && !common.extends && !common.overrides) return [];
  const draft = draftOf(withBase({ folder, config: common, base: members[0]!.base }), folder, `tslint-ng.${name}`);
  members.forEach((member, index) => Object.assign(member, { config: rests[index], base: draft.path }));
  return [draft];
}

/** Plugins and ESLint's own rules are looked for from the file that names them. */
async function mayMoveTo(folder: string, members: readonly Member[]): Promise<MayMove> {
  const places = [folder, ...members.map((member) => member.folder)].map(anyFileIn);
  const prefixes = new Set<string>();
  for (const [prefix, source] of pluginSources(members[0]!.config)) {
    const files = new Set(await Promise.all(places.map((place) => resolvePluginModule(source, place))));
    if (files.size === 1 && !files.has(undefined)) prefixes.add(prefix);
  }
  const hasEslint = coreRulesFor(anyFileIn(folder)) !== undefined;
  return (table, name) => {
    if (table === 'plugins') return prefixes.has(name);
    return table !== 'rules' || hasEslint || !mayBeCoreRule(name, builtInRules);
  };
}

/** The base comes after the presets, since it may change their rules. */
function withBase({ folder, config: { extends: presets = [], ...config }, base }: Member): ConfigFile {
  const bases = [presets, base === undefined ? [] : specifierOf(base, folder)].flat();
  return { ...(bases.length > 0 && { extends: bases }), ...config };
}
