import path from 'node:path';
import { spelledAsOnDisk } from '../../base/files/case.ts';
import { Folders, statOf } from '../../base/files/folders.ts';
import { isInside } from '../../base/files/paths.ts';
import { compareText } from '../../base/text/words.ts';
import { ProjectFinder, type ProjectChoice } from '../../compiler/projects/finder.ts';
import type { Project } from '../../compiler/projects/project.ts';
import { ConfigFinder, type ConfigChoice } from '../../config/finder.ts';
import { migrationHint } from '../../config/foreign.ts';
import { needsTypes } from '../../engine/file-to-lint.ts';
import type { Settings } from '../../rule/settings.ts';
import { FileFinder } from './files.ts';
import { jobsOfShard, type Shard } from './shard.ts';

export interface Selection extends ConfigChoice, Omit<ProjectChoice, 'unsaved' | 'tsconfigsFor'> {
  /** Files, folders and globs. */
  paths: readonly string[];
  /** If given, only these files are linted, as far as `paths` holds them. They need not be on disk. */
  only?: readonly string[] | undefined;
  /** Bytes to be seen in place of what is on disk, by path. */
  overlay?: ReadonlyMap<string, Buffer> | undefined;
  /** Only this part of the projects. */
  shard?: Shard | undefined;
  /** Also report the compiler's errors in the projects of the files. `'files'` looks at the linted files alone. */
  typeCheck?: boolean | 'files' | undefined;
}

/** The files of one project that a run lints. */
export interface Job {
  project: Project;
  files: { path: string; settings: Settings }[];
}

export interface Plan {
  /** The largest first. */
  jobs: Job[];
  fileCount: number;
  configs: ConfigFinder;
  projects: ProjectFinder;
  folders: Folders;
  notices: string[];
}

/** Finds the files, their settings and their projects. Throws a `UsageError`. */
export async function planRun(
  selection: Selection,
  folders: Folders = new Folders(),
  configs: ConfigFinder = new ConfigFinder(selection, folders),
): Promise<Plan> {
  const finder = new FileFinder(selection.cwd, folders, configs);
  const files = selection.only ? await narrow(selection.only, selection, finder) : await finder.find(selection.paths);

  // A config or a rule that was asked for is checked even if no file turns out to need it.
  const isAskedFor = selection.config !== undefined || Object.keys(selection.rules ?? {}).length > 0;
  if (files.length === 0 && isAskedFor) await configs.configIn(selection.cwd);
  const notices = files.length === 0 && !selection.only ? await finder.explainNoFiles(selection.paths) : [];
  notices.push(...finder.notices);

  const settings = new Map<string, Settings>();
  const tsconfigs = new Map<string, string[]>();
  const unconfigured: string[] = [];
  for (const file of files) {
    const config = await configs.configIn(path.dirname(file));
    settings.set(file, config.settingsFor(file, selection.overlay?.get(file)));
    tsconfigs.set(file, config.tsconfigsFor(file));
    if (config.file === undefined && selection.config === undefined) unconfigured.push(file);
  }
  notices.push(
    ...configs.loaded.flatMap(({ registry }) => registry.notices),
    ...migrationHint(unconfigured, folders, selection.cwd),
  );
  if (files.length > 0 && !selection.typeCheck && ![...settings.values()].some(hasRuleOn)) {
    notices.push('The config turns on no rule for these files. Name a preset in its "extends", or list "rules".');
  }
  const unsaved = [...(selection.overlay?.keys() ?? [])];
  const tsconfigsFor = (file: string): string[] => tsconfigs.get(file) ?? [];
  const projects = new ProjectFinder({ ...selection, unsaved, tsconfigsFor }, folders);
  const groups = projects.group(files, (file, error) => {
    if (selection.typeCheck || needsTypes({ path: file, text: '', settings: settings.get(file)! })) throw error;
    notices.push(`${error.message} No rule in the config needs types, so default compiler options were used.`);
  });
  const all = [...groups]
    .map(([project, members]) => ({
      project,
      files: members.map((file) => ({ path: file, settings: settings.get(file)! })),
    }))
    .sort((a, b) => b.files.length - a.files.length);
  const jobs = selection.shard ? jobsOfShard(all, selection.shard, selection.cwd) : all;
  const fileCount = jobs.reduce((sum, job) => sum + job.files.length, 0);
  return { jobs, fileCount, configs, projects, folders, notices };
}

function hasRuleOn({ rules }: Settings): boolean {
  return Object.values(rules).some(({ severity }) => severity > 0);
}

async function narrow(candidates: readonly string[], { cwd, paths }: Selection, finder: FileFinder): Promise<string[]> {
  const named = paths.map((given) => spelledAsOnDisk(path.resolve(cwd, given)));
  const holds = (place: string): boolean => candidates.some((file) => isInside(place, file));
  const globs = paths.filter((_, index) => !statOf(named[index]!) && !holds(named[index]!));
  const matched = new Set(await finder.find(globs));
  const files: string[] = [];
  for (const file of candidates) {
    const isChosen = matched.has(file) || named.some((place) => isInside(place, file));
    if (isChosen && (await finder.accepts(file))) files.push(file);
  }
  return files.sort(compareText);
}
