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
import { scopeOfGlob, type Block, type GatheredConfig } from './gathered-config.ts';
import { difference, intersection, matching } from './scope.ts';

/** Reads a config and all that belongs to it, and gives its format. Throws a `UsageError`. */
export async function readEslintConfig(file: string, gathered: GatheredConfig): Promise<'flat' | 'eslintrc'> {
  const name = path.basename(file);
  const isAbove = isInside(path.dirname(file), gathered.folder);
  if (isAbove && FLAT_NAMES.includes(name)) {
    await readFlatProject(file, gathered);
    return 'flat';
  }
  if (isAbove && [...ESLINTRC_NAMES, 'package.json'].includes(name)) {
    await readEslintrcProject(file, gathered);
    return 'eslintrc';
  }
  // Any other is a shared config, whose globs are relative to the config that uses it.
  const config = await (languageOf(file) ? loadEslintrc(file).catch(() => readExport(file)) : loadEslintrc(file));
  if (isFlat(config)) {
    await readFlat(file, config, gathered.folder, gathered);
    return 'flat';
  }
  await new EslintrcReader(gathered.folder, gathered).read(file, config);
  return 'eslintrc';
}

function isFlat(config: unknown): boolean {
  if (!isRecord(config)) return Array.isArray(config);
  return isRecord(config['plugins']) || ['files', 'ignores', 'languageOptions'].some((key) => key in config);
}

/** A nested config replaces this one in its folder. */
async function readFlatProject(file: string, gathered: GatheredConfig): Promise<void> {
  await readFlat(file, await readExport(file), path.dirname(file), gathered);
  const folders = new Folders();
  for (const folder of await foldersBelow(gathered, folders)) {
    const name = FLAT_NAMES.find((each) => folders.hasFile(folder, each));
    if (!name) continue;
    startOver(folder, gathered);
    await readFlat(path.join(folder, name), await readExport(path.join(folder, name)), folder, gathered);
  }
}

/** Reads an eslintrc file, those above and below it, and `.eslintignore`. */
async function readEslintrcProject(file: string, gathered: GatheredConfig): Promise<void> {
  const folders = new Folders();
  // In a workspace, ESLint may have run in the package or at the root.
  const places = [path.dirname(file), gathered.workspace?.root ?? []].flat();
  const top = places.find((folder) => folders.hasFile(folder, '.eslintignore')) ?? places[0]!;
  const ignoreFile = folders.hasFile(top, '.eslintignore')
    ? readText(path.join(top, '.eslintignore')).split(/\r?\n/)
    : undefined;
  const lines = ignoreFile ?? [readManifest(path.join(top, 'package.json'))?.['eslintIgnore'] ?? []].flat().map(String);
  const patterns = lines.filter((line) => line.trim() !== '' && !line.startsWith('#')).map(fromGitignore);
  const ignores = rebasedIgnores(patterns, top, gathered.folder);
  // ESLint 8 skips what starts with a dot.
  gathered.ignores.push('**/.*');
  for (const each of await withFilesAbove(file, folders)) await readInItsFolder(each, gathered);
  for (const folder of await foldersBelow({ ...gathered, ignores: [...gathered.ignores, ...ignores] }, folders)) {
    const nested = eslintrcIn(folder, folders);
    if (nested) await readInItsFolder(nested, gathered);
  }
  gathered.ignores.push(...ignores);
  gathered.blocks.unshift(...defaultSourceTypes(gathered.blocks));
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

async function readInItsFolder(file: string, gathered: GatheredConfig): Promise<void> {
  const config = await loadEslintrc(file);
  if (isRoot(config)) startOver(path.dirname(file), gathered);
  await new EslintrcReader(path.dirname(file), gathered).read(file, config);
}

/** Takes the folder away from all that was read so far. */
function startOver(folder: string, gathered: GatheredConfig): void {
  const removed = scopeOfGlob('**', folder, gathered);
  gathered.blocks = gathered.blocks.map((block) => ({ ...block, scope: difference(block.scope, removed) }));
}

/** Parents come before their children. A folder that has or gets a config of ours is not the business of this one. */
async function foldersBelow({ folder, ignores, workspace }: GatheredConfig, folders: Folders): Promise<string[]> {
  // Some monorepos ignore all at the top, and take that back in each package.
  const isIgnored = compileIgnoredFolders(writtenIgnores(ignores.filter((glob) => glob !== '**/*')));
  const isSkipped = (inner: string): boolean =>
    isIgnored(relativePath(folder, inner)) ||
    (workspace?.packages.includes(inner) ?? false) ||
    CONFIG_NAMES.some((name) => folders.hasFile(inner, name));
  const finder = new FileFinder(folder, folders, { ignores: (inner) => Promise.resolve(isSkipped(inner)) });
  return (await finder.foldersIn(folder)).slice(1);
}
