import path from 'node:path';
import { count } from '../text/words.ts';

/** As globs, git and the checker spell paths on every platform. */
export function withSlashes(file: string): string {
  return path.sep === '/' ? file : file.replaceAll(path.sep, '/');
}

/** With forward slashes. Both paths are absolute. */
export function relativePath(folder: string, file: string): string {
  // The common case, in a fraction of the time.
  const isBelow = file.startsWith(folder) && file[folder.length] === path.sep;
  return withSlashes(isBelow ? file.slice(folder.length + 1) : path.relative(folder, file));
}

export function isInside(folder: string, file: string): boolean {
  const relative = relativePath(folder, file);
  return relative !== '..' && !relative.startsWith('../') && !path.isAbsolute(relative);
}

/** The folder and each one above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** Relative, unless it lies outside the working folder. */
export function shownPath(file: string, cwd: string): string {
  return isInside(cwd, file) ? path.relative(cwd, file) || '.' : file;
}

/**
 * Errors and notices name files by their absolute paths, since code that writes one need not know the working folder.
 * This shortens those paths for the reader.
 */
export function withShownPaths(text: string, cwd: string): string {
  const folder = cwd.replace(/[\\/]$/, '').replace(/[^\w\s]/g, '\\$&');
  const start = String.raw`(?<![^\s"'(\`])${folder}`;
  const itself = new RegExp(String.raw`${start}(?=[:,]|\.?$|\.?\s(?!\S*[\\/]))`, 'g');
  if (folder === '') return text;
  return text.replace(new RegExp(String.raw`${start}[\\/]`, 'g'), '').replace(itself, '.');
}

/** The first, and how many more there are. */
export function shownFiles([first, ...others]: readonly string[]): string {
  return first! + (others.length > 0 ? ` and ${count(others.length, 'other file')}` : '');
}

export function isInNodeModules(file: string): boolean {
  return /(?:^|[\\/])node_modules[\\/]/.test(file);
}

/** picomatch reads the `(shop)` of `app/(shop)/*.tsx` as a group. Those of `@(a|b)` and its kin stay groups. */
export function withLiteralParentheses(glob: string): string {
  return glob.replace(/(?<![\\@!?*+])\(([^()|]*)\)/g, '[(]$1[)]');
}
