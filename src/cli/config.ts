import path from 'node:path';
import { UsageError } from '../base/errors.ts';
import { spelledAsOnDisk } from '../base/files/case.ts';
import { Folders, statOf } from '../base/files/folders.ts';
import { shownPath, withShownPaths } from '../base/files/paths.ts';
import { ProjectFinder } from '../compiler/projects/finder.ts';
import { ConfigFinder } from '../config/finder.ts';
import type { Layer } from '../config/layer.ts';
import { severityName } from '../config/rule-entry.ts';
import { plainLine, safeJson } from '../report/terminal.ts';
import { FileFinder } from '../run/plan/files.ts';
import { defaultSourceType } from '../syntax/source-kinds.ts';
import { ruleEntriesOf } from './arguments.ts';
import type { SettingsFlags } from './commands.ts';

interface Setting<Value> {
  value: Value;
  from: string;
}

interface Explanation {
  file: string;
  isLinted: boolean;
  config: string | null;
  tsconfig: string | null;
  /** Whether that tsconfig includes the file, and does not only lend its options. */
  isInTsconfig: boolean;
  sourceType: Setting<string>;
  environments: Record<string, Setting<true>>;
  globals: Record<string, Setting<string>>;
  rules: Record<string, Setting<unknown[]>>;
}

export async function describeConfig(
  operands: readonly string[],
  flags: SettingsFlags & { format?: string },
): Promise<string> {
  const [given, ...others] = operands;
  if (given === undefined || others.length > 0)
    throw new UsageError('Name one file, as in `tslint-ng config src/index.ts`.');
  const stats = statOf(given);
  if (!stats) throw new UsageError(`The file ${given} does not exist.`);
  if (stats.isDirectory()) throw new UsageError(`${given} is a folder. Name a file in it.`);
  const explanation = await explain(spelledAsOnDisk(path.resolve(given)), flags);
  return flags.format === 'json' ? safeJson(explanation, 2) : inWords(explanation);
}

async function explain(file: string, flags: SettingsFlags): Promise<Explanation> {
  const choice = { cwd: process.cwd(), config: flags.config, project: flags.project, rules: ruleEntriesOf(flags) };
  const folders = new Folders();
  const configs = new ConfigFinder(choice, folders);
  const config = await configs.configIn(path.dirname(file));
  const tsconfigsFor = (): string[] => config.tsconfigsFor(file);
  const [project] = new ProjectFinder({ ...choice, tsconfigsFor }, folders).group([file]).keys();
  const { rules, globals, environments, sourceType = defaultSourceType(file) } = config.settingsFor(file);
  const layers = config.layersFor(file);
  const setting = <Value>(value: Value, sets: (layer: Layer) => unknown): Setting<Value> => ({
    value,
    from: withShownPaths(layers.findLast(sets)?.origin ?? 'the default', choice.cwd),
  });
  const table = <Value>(entries: [string, Value][], sets: (layer: Layer, name: string) => unknown) =>
    Object.fromEntries(entries.map(([name, value]) => [name, setting(value, (layer) => sets(layer, name))]));
  return {
    file,
    isLinted: await new FileFinder(choice.cwd, folders, configs).accepts(file),
    config: config.file ?? null,
    tsconfig: project!.origin ?? null,
    isInTsconfig: project!.file === project!.origin,
    sourceType: setting(sourceType, (layer) => layer.sourceType),
    environments: table(
      environments.map((name) => [name, true as const]),
      (layer, name) => layer.environments?.includes(name),
    ),
    globals: table(Object.entries(globals), (layer, name) => layer.globals?.[name]),
    rules: table(
      Object.entries(rules).map(([id, { severity, options }]) => [id, [severityName(severity), ...options]]),
      (layer, id) => layer.rules.has(id),
    ),
  };
}

function inWords({ file, isLinted, config, tsconfig, isInTsconfig, sourceType, ...tables }: Explanation): string {
  const lent = isInTsconfig ? '' : ' (it does not include the file, but lends its options)';
  const shown = (value: unknown): string => {
    if (!Array.isArray(value)) return value === true ? '' : `: ${String(value)}`;
    const [severity, ...options] = value as [string, ...unknown[]];
    const given = severity === 'off' ? [] : options.filter((option) => option !== undefined);
    return `: ${[severity, ...given.map((option) => JSON.stringify(option))].join(' ')}`;
  };
  const sections = Object.entries(tables).flatMap(([title, table]) => {
    const rows = Object.entries<Setting<unknown>>(table).map(
      ([name, { value, from }]) => `  ${name}${shown(value)}  (from ${from})`,
    );
    return rows.length > 0 ? ['', `${title}:`, ...rows] : [];
  });
  return [
    `file: ${shownPath(file, process.cwd())}${isLinted ? '' : ' (not linted: it is ignored, or no source file)'}`,
    `config: ${config ? shownPath(config, process.cwd()) : 'none found, so the default applies'}`,
    `tsconfig: ${tsconfig ? shownPath(tsconfig, process.cwd()) + lent : 'none found, so strict defaults apply'}`,
    `sourceType: ${sourceType.value}  (from ${sourceType.from})`,
    ...sections,
    '',
  ]
    .map(plainLine)
    .join('\n');
}
