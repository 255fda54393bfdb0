// Which files make up the ESLint config of a project.
import path from 'node:path';
import { Folders } from '../../../base/files/folders.ts';
import { readManifest, readText } from '../../../base/files/json.ts';
import { foldersUpFrom, isInside, relativePath } from '../../../base/files/paths.ts';
import { isRecord } from '../../../base/schema/check.ts';
import { CONFIG_NAMES } from '../../../config/finder.ts';
import { ESLINTRC_NAMES, FLAT_NAMES } from '../../../config/foreign.ts';
import { compileIgnoredFolders } from '../../../config/patterns.ts';
import { readExport } from '../../../config/read.ts';
import { FileFinder } from '../../../run/plan/files.ts';
import { languageOf } from '../../../syntax/source-kinds.ts';
import { loadEslintrc } from './eslintrc-file.ts';
import { EslintrcReader } from './eslintrc.ts';
import { readFlat } from './flat.ts';
import { fromGitignore, rebasedIgnores, writtenIgnores } from './ignores.ts';
import { scopeOfGlob, type Block, type Reading } from './reading.ts';
import { difference, intersection, matching } from './scope.ts';

/** Reads a config and all that belongs to it, and gives its format. Throws a `UsageError`. */
export async function readEslintConfig(file: string, reading: Reading): Promise<'flat' | 'eslintrc'> {
  const name = path.basename(file);
  const isAbove = isInside(path.dirname(file), reading.folder);
  if (isAbove && FLAT_NAMES.includes(name)) {
    await readFlatProject(file, reading);
    return 'flat';
  }
  if (isAbove && [...ESLINTRC_NAMES, 'package.json'].includes(name)) {
    await readEslintrcProject(file, reading);
    return 'eslintrc';
  }
  // Any other is a shared config, whose globs are relative to the config that uses it.
  const config = await (languageOf(file) ? loadEslintrc(file).catch(() => readExport(file)) : loadEslintrc(file));
  if (isFlat(config)) {
    await readFlat(file, config, reading.folder, reading);
    return 'flat';
  }
  await new EslintrcReader(reading.folder, reading).read(file, config);
  return 'eslintrc';
}

function isFlat(config: unknown): boolean {
  if (!isRecord(config)) return Array.isArray(config);
  return isRecord(config['plugins']) || ['files', 'ignores', 'languageOptions'].some((key) => key in config);
}

/** A nested config replaces this one in its folder. */
async function readFlatProject(file: string, reading: Reading): Promise<void> {
  await readFlat(file, await readExport(file), path.dirname(file), reading);
  const folders = new Folders();
  for (const folder of await foldersBelow(reading, folders)) {
    const name = FLAT_NAMES.find((each) => folders.hasFile(folder, each));
    if (!name) continue;
    startOver(folder, reading);
    await readFlat(path.join(folder, name), await readExport(path.join(folder, name)), folder, reading);
  }
}

/** Reads an eslintrc file, those above and below it, and `.eslintignore`. */
async function readEslintrcProject(file: string, reading: Reading): Promise<void> {
  const folders = new Folders();
  // In a workspace, ESLint may have run in the package or at the root.
  const places = [path.dirname(file), reading.workspace?.root ?? []].flat();
  const top = places.find((folder) => folders.hasFile(folder, '.eslintignore')) ?? places[0]!;
  const ignoreFile = folders.hasFile(top, '.eslintignore')
    ? readText(path.join(top, '.eslintignore')).split(/\r?\n/)
    : undefined;
  const lines = ignoreFile ?? [readManifest(path.join(top, 'package.json'))?.['eslintIgnore'] ?? []].flat().map(String);
  const patterns = lines.filter((line) => line.trim() !== '' && !line.startsWith('#')).map(fromGitignore);
  const ignores = rebasedIgnores(patterns, top, reading.folder);
  // ESLint 8 skips what starts with a dot.
  reading.ignores.push('**/.*');
  for (const each of await withFilesAbove(file, folders)) await readInItsFolder(each, reading);
  for (const folder of await foldersBelow({ ...reading, ignores: [...reading.ignores, ...ignores] }, folders)) {
    const nested = eslintrcIn(folder, folders);
    if (nested) await readInItsFolder(nested, reading);
  }
  reading.ignores.push(...ignores);
  reading.blocks.unshift(...defaultSourceTypes(reading.blocks));
}

/** Unless an eslintrc file says otherwise, JavaScript is a script, and under Node it has a scope of its own. */
function defaultSourceTypes(blocks: readonly Block[]): Block[] {
  const scope = matching('**/*.{js,jsx}');
  const underNode = blocks.filter(({ environments = {} }) => environments['node'] ?? environments['commonjs']);
  return [
    { scope, sourceType: 'script' },
    ...underNode.map((block): Block => ({ scope: intersection(block.scope, scope), sourceType: 'commonjs' })),
  ];
}

/** `undefined` if the folder has none. */
export function eslintrcIn(folder: string, folders: Folders): string | undefined {
  const name = ESLINTRC_NAMES.find((each) => folders.hasFile(folder, each));
  if (name) return path.join(folder, name);
  const manifest = path.join(folder, 'package.json');
  return folders.hasFile(folder, 'package.json') && readManifest(manifest)?.['eslintConfig'] ? manifest : undefined;
}

function isRoot(config: unknown): boolean {
  return isRecord(config) && config['root'] === true;
}

/** The topmost first. */
async function withFilesAbove(file: string, folders: Folders): Promise<string[]> {
  const files = [file];
  for (const folder of foldersUpFrom(path.dirname(file)).slice(1)) {
    if (isRoot(await loadEslintrc(files[0]!))) break;
    files.unshift(...[eslintrcIn(folder, folders) ?? []].flat());
  }
  return files;
}

async function readInItsFolder(file: string, reading: Reading): Promise<void> {
  const config = await loadEslintrc(file);
  if (isRoot(config)) startOver(path.dirname(file), reading);
  await new EslintrcReader(path.dirname(file), reading).read(file, config);
}

/** Takes the folder away from all that was read so far. */
function startOver(folder: string, reading: Reading): void {
  const removed = scopeOfGlob('**', folder, reading);
  reading.blocks = reading.blocks.map((block) => ({ ...block, scope: difference(block.scope, removed) }));
}

/** Parents come before their children. A folder that has or gets a config of ours is not the business of this one. */
async function foldersBelow({ folder, ignores, workspace }: Reading, folders: Folders): Promise<string[]> {
  // Some monorepos ignore all at the top, and take that back in each package.
  const isIgnored = compileIgnoredFolders(writtenIgnores(ignores.filter((glob) => glob !== '**/*')));
  const isSkipped = (inner: string): boolean =>
    isIgnored(relativePath(folder, inner)) ||
    (workspace?.packages.includes(inner) ?? false) ||
    CONFIG_NAMES.some((name) => folders.hasFile(inner, name));
  const finder = new FileFinder(folder, folders, { ignores: (inner) => Promise.resolve(isSkipped(inner)) });
  return (await finder.foldersIn(folder)).slice(1);
}
