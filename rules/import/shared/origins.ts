import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { Context } from 'tslint-ng';
import { isWithin, relativePath } from '../../shared/project/paths.ts';

/** Where a module comes from, as seen from the file that names it. */
export type Origin = 'absolute' | 'builtin' | 'external' | 'index' | 'internal' | 'parent' | 'sibling' | 'unknown';

const INDEX_NAMES = new Set(['.', './', './index', './index.js']);

export function isRelative(name: string): boolean {
  return /^\.\.?(?:$|[/\\])/.test(name);
}

/** On any platform, so that a file gets the same reports everywhere. */
export function isAbsolute(name: string): boolean {
  return path.win32.isAbsolute(name);
}

/** `@scope/name` or `name`, without the path into the package. */
export function packageNameOf(name: string): string {
  return name.split('/', name.startsWith('@') ? 2 : 1).join('/');
}

/** A module of Node.js, or one that the setting `import/core-modules` lists. */
export function isCoreModule(name: string, settings: Context['settings']): boolean {
  const listed = settings['import/core-modules'];
  return name.startsWith('node:') || isBuiltin(name) || (Array.isArray(listed) && listed.includes(packageNameOf(name)));
}

type Setup = Pick<Context, 'settings'> & Partial<Pick<Context, 'compilerOptions'>>;

/** The file that a name leads to, and the folder of the package that has the name in it. */
interface Resolution {
  file: string;
  packageFolder: string;
}

/**
 * Without a resolution, which only project rules have, it judges by the name, the settings and the tsconfig's `paths`.
 * A bare name that leads into the project in another way then counts as external.
 */
export function originOf(name: string, context: Setup, resolution?: Resolution): Origin {
  const internal = context.settings['import/internal-regex'];
  if (typeof internal === 'string' && internal !== '' && new RegExp(internal).test(name)) return 'internal';
  if (isAbsolute(name)) return 'absolute';
  if (isCoreModule(name, context.settings)) return 'builtin';
  if (INDEX_NAMES.has(name)) return 'index';
  if (isRelative(name)) return name.startsWith('..') ? 'parent' : 'sibling';
  if (resolution) {
    const { file, packageFolder } = resolution;
    const isOwn = isWithin(packageFolder, file) && !isInPackageFolder(relativePath(packageFolder, file), context);
    return isOwn ? 'internal' : 'external';
  }
  if (isProjectAlias(name, context)) return 'internal';
  return /^(?:\w|@[^/])/.test(name) ? 'external' : 'unknown';
}

function isInPackageFolder(target: string, { settings }: Setup): boolean {
  const setting = settings['import/external-module-folders'];
  const folders = Array.isArray(setting) ? setting.map(String) : ['node_modules'];
  return folders.some((folder) => `/${target}/`.includes(path.posix.join('/', folder, '/')));
}

function isProjectAlias(name: string, context: Setup): boolean {
  const paths = (context.compilerOptions?.['paths'] ?? {}) as Record<string, string[]>;
  return Object.entries(paths).some(([pattern, targets]) => {
    const [prefix = '', suffix] = pattern.split('*');
    // A lone `*` fits every package too, and only the files could tell them apart.
    const fits =
      suffix === undefined ? name === prefix : pattern !== '*' && name.startsWith(prefix) && name.endsWith(suffix);
    return fits && !targets.some((target) => isInPackageFolder(target, context));
  });
}

/**
 * The same text for two names that surely mean the same module. It reads no file,
 * so `./a` stays apart from `./a.js` and `./a/index`, which may be other files.
 */
export function moduleIdentityOf(name: string): string {
  if (!isRelative(name)) return name;
  const asFolder = name.replace(/(^|\/)(\.\.?)$/, '$1$2/').replace(/\/index$/, '/');
  return `./${path.posix.normalize(asFolder)}`;
}
