import fs from 'node:fs';
import path from 'node:path';
import { reasonOf, UsageError } from '../base/errors.ts';
import { statOf } from '../base/files/folders.ts';
import { foldersUpFrom, relativePath } from '../base/files/paths.ts';
import { listOf } from '../base/text/words.ts';
import { describeEachRule } from '../compat/migrate/rule-list.ts';
import { draftOf } from '../compat/migrate/config-text.ts';
import type { Choices, Draft, Migration } from '../compat/migrate/model.ts';
import { judgePackages } from '../compat/migrate/packages.ts';
import { draftsFor } from '../compat/migrate/sharing/drafts.ts';
import { foreignConfigsIn, workspacePackagesIn } from '../compat/migrate/sources.ts';
import { summarize, wrapped } from '../compat/migrate/summary.ts';
import { readSuppressions, writeAsBaseline } from '../compat/migrate/suppressions.ts';
import { survey, type Survey } from '../compat/migrate/survey.ts';
import { withTrackedFiles } from '../compat/migrate/tracked.ts';
import { translate } from '../compat/migrate/translate.ts';
import { tryOut } from '../compat/migrate/trial.ts';
import { CONFIG_NAMES } from '../config/finder.ts';
import { linterByContent, linterByName, type ForeignLinter } from '../config/foreign.ts';
import { readExport } from '../config/read.ts';
import type { MigrateFlags } from './commands.ts';

const SAMPLE_SIZE = 10;
const MOST_FILES_NAMED = 4;

/** Gives what to tell the user. */
export async function migrate(operands: readonly string[], flags: MigrateFlags): Promise<string> {
  const root = process.cwd();
  const { 'dry-run': isDryRun = false, force = false } = flags;
  const packages = operands.length === 0 ? await workspacePackagesIn(root) : [];
  const migrations = await translateAll(operands, root, packages, flags);
  const folders = migrations.map(({ folder }) => folder);
  const account = migrations.flatMap((migration) => migration.account);
  const suppressions = [...new Set([root, ...folders])].flatMap((folder) => readSuppressions(folder, account) ?? []);
  const surveys: Survey[] = [];
  for (const migration of migrations)
    surveys.push(await survey(migration, folders, Math.ceil(SAMPLE_SIZE / migrations.length)));

  const drafts = await draftsFor(migrations, root);
  // Otherwise the default rules would run on the files that no linter took.
  if (!folders.includes(root) && !configIn(root)) drafts.push(draftOf({}, root));
  if (!isDryRun) write(drafts, root, force);
  const trial = await tryOut(
    isDryRun
      ? migrations.map(({ folder, config }, index) => ({ cwd: folder, config, paths: surveys[index]!.sample }))
      : [{ cwd: root, paths: surveys.flatMap(({ sample }) => sample) }],
  );
  const unlinted = surveys.flatMap((each) => each.unlinted);
  const lines = summarize({
    root,
    migrations,
    unlinted,
    trial,
    packages: judgePackages(migrations, [root, ...packages]),
  });
  if (isDryRun) {
    const pending = suppressions.map(({ file }) => `${relativePath(root, file)} would become a baseline.`);
    return [...migrations.map((each) => describeEachRule(each.file, each)), ...lines, ...pending, ''].join('\n');
  }
  for (const each of suppressions) lines.push(...wrapped(await writeAsBaseline(each, root)));
  const next = 'Next, run `tslint-ng check`. `tslint-ng migrate --dry-run` lists what became of each rule.';
  return [...lines, '', ...wrapped(`Wrote ${namesOf(drafts, root)}.`), next, ''].join('\n');
}

/** The config of the working folder or the one that is named, and those of the packages. */
async function translateAll(
  [given, ...surplus]: readonly string[],
  root: string,
  packages: readonly string[],
  flags: MigrateFlags,
): Promise<Migration[]> {
  if (surplus.length > 0) throw new UsageError('Name at most one config, as in `tslint-ng migrate .eslintrc.json`.');
  if (given !== undefined && !statOf(given)?.isFile()) throw new UsageError(`There is no file ${given}.`);
  const configured = packages.filter((folder) => foreignConfigsIn(folder).length > 0);
  const kept = flags.force || flags['dry-run'] ? [] : configured.filter(configIn);
  const choices = { builtInOnly: flags['built-in-only'], workspace: { root, packages: configured } };
  const migrations: Migration[] = [];
  for (const folder of [root, ...configured.filter((each) => !kept.includes(each))]) {
    const [file, ...others] = given === undefined ? foreignConfigsIn(folder) : [path.resolve(given)];
    if (file !== undefined) migrations.push(await translateOne(file, others, choices, folder));
  }
  const keptNotes = kept.map(
    (folder) => `${relativePath(root, configIn(folder)!)} already exists, and was left as it is.`,
  );
  migrations[0]?.notes.push(...keptNotes);
  if (migrations.length > 0) return migrations;
  if (kept.length > 0) throw new UsageError(`${keptNotes[0]} Pass --force to replace it.`);
  const [above] = foldersUpFrom(root).flatMap(foreignConfigsIn);
  const advice = above ? `Run the command beside ${above}.` : 'Name one, or run `tslint-ng init` for a fresh config.';
  throw new UsageError(`This folder has no config of ESLint or TSLint. ${advice}`);
}

/** `others` are the configs of other formats beside the file. */
async function translateOne(
  file: string,
  others: readonly string[],
  choices: Choices,
  folder: string,
): Promise<Migration> {
  const linter = await linterOf(file);
  const translation = await translate(linter, file, folder, undefined, choices);
  const skipped = others.map(
    (other) =>
      `${relativePath(process.cwd(), other)} was not read. For its rules, add "./${path.basename(other)}" to "extends".`,
  );
  const config = withTrackedFiles(translation.config, folder);
  return { ...translation, config, linter, file, folder, notes: [...translation.notes, ...skipped] };
}

/** A file of any name counts as ESLint's, unless it shows otherwise. */
async function linterOf(file: string): Promise<ForeignLinter> {
  return linterByName(file) ?? linterByContent(await readExport(file).catch(() => undefined)) ?? 'eslint';
}

function configIn(folder: string): string | undefined {
  return CONFIG_NAMES.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file));
}

/** Writes nothing unless there is room for all. */
function write(drafts: readonly Draft[], root: string, mayReplace: boolean): void {
  for (const { path: file } of drafts) {
    const isConfig = CONFIG_NAMES.includes(path.basename(file));
    const rivals = isConfig ? CONFIG_NAMES.map((name) => path.join(file, '..', name)) : [file];
    const existing = rivals.find((each) => fs.existsSync(each) && !(mayReplace && each === file));
    const advice = existing === file ? 'Pass --force to replace it' : 'Remove it first';
    if (existing)
      throw new UsageError(`${relativePath(root, existing)} already exists, and was left as it is. ${advice}.`);
  }
  for (const { path: file, text } of drafts) {
    try {
      fs.writeFileSync(file, text, { flag: mayReplace ? 'w' : 'wx' });
    } catch (cause) {
      throw new UsageError(`${relativePath(root, file)} could not be written: ${reasonOf(cause)}.`, { cause });
    }
  }
}

function namesOf(drafts: readonly Draft[], root: string): string {
  const names = drafts.map((draft) => relativePath(root, draft.path));
  const more = names.length - MOST_FILES_NAMED;
  return listOf(more > 1 ? [...names.slice(0, MOST_FILES_NAMED), `${more} more configs`] : names, 'and');
}
