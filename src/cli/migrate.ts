import fs from 'node:fs';
import path from 'node:path';
import { reasonOf, UsageError } from '../base/errors.ts';
import { Folders, statOf } from '../base/files/folders.ts';
import { foldersUpFrom, shownPath } from '../base/files/paths.ts';
import { fileFor } from '../compat/migrate/config-text.ts';
import { eslintrcIn } from '../compat/migrate/eslint/cascade.ts';
import { describeAccount } from '../compat/migrate/summary.ts';
import { withTrackedFiles } from '../compat/migrate/tracked.ts';
import { translate } from '../compat/migrate/translate.ts';
import { CONFIG_NAMES } from '../config/finder.ts';
import { FLAT_NAMES, linterByContent, linterByName, TSLINT_NAMES, type ForeignLinter } from '../config/foreign.ts';
import { readExport } from '../config/read.ts';
import type { MigrateFlags } from './commands.ts';

/** Gives what to tell the user. */
export async function migrate(operands: readonly string[], flags: MigrateFlags): Promise<string> {
  const folder = process.cwd();
  const [file, ...others] = sourcesFor(operands, folder);
  const { notes, ...translation } = await translate(await linterOf(file), file, folder);
  const skipped = others
    .map(shownPath)
    .map((other) => `${other} was not read. For its rules, add "./${other}" to "extends".`);
  const account = describeAccount(file, { ...translation, notes: [...notes, ...skipped] });
  if (flags['dry-run']) return account;
  const { name, text } = fileFor(withTrackedFiles(translation.config, folder));
  checkVacancy(name, flags.force ?? false);
  try {
    fs.writeFileSync(name, text, { flag: flags.force ? 'w' : 'wx' });
  } catch (cause) {
    throw new UsageError(`${name} could not be written: ${reasonOf(cause)}.`, { cause });
  }
  return `${account}\nWrote ${name}. Next, run \`tslint-ng check\`.\n`;
}

/** The config to translate, and then those of other formats beside it. */
function sourcesFor([given, ...surplus]: readonly string[], folder: string): [string, ...string[]] {
  if (surplus.length > 0) throw new UsageError('Name at most one config, as in `tslint-ng migrate .eslintrc.json`.');
  if (given !== undefined) {
    if (!statOf(given)?.isFile()) throw new UsageError(`There is no file ${given}.`);
    return [path.resolve(given)];
  }
  const [first, ...others] = configsIn(folder);
  if (first) return [first, ...others];
  const [above] = foldersUpFrom(folder).flatMap(configsIn);
  const advice = above ? `Run the command beside ${above}.` : 'Name one, or run `tslint-ng init` for a fresh config.';
  throw new UsageError(`This folder has no config of ESLint or TSLint. ${advice}`);
}

function configsIn(folder: string): string[] {
  const folders = new Folders();
  const firstOf = (names: readonly string[]): string | undefined =>
    names.filter((name) => folders.hasFile(folder, name)).map((name) => path.join(folder, name))[0];
  return [firstOf(FLAT_NAMES), eslintrcIn(folder, folders), firstOf(TSLINT_NAMES)].filter((file) => file !== undefined);
}

function checkVacancy(written: string, mayReplace: boolean): void {
  const existing = CONFIG_NAMES.find((name) => fs.existsSync(name) && !(mayReplace && name === written));
  const advice = existing === written ? 'Pass --force to replace it' : 'Remove it first';
  if (existing) throw new UsageError(`${existing} already exists, and was left as it is. ${advice}.`);
}

/** A file of any name counts as ESLint's, unless it shows otherwise. */
async function linterOf(file: string): Promise<ForeignLinter> {
  return linterByName(file) ?? linterByContent(await readExport(file).catch(() => undefined)) ?? 'eslint';
}
