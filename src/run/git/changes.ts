import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { statOf } from '../../base/files/folders.ts';
import { answerOf, fieldsOf, git, requireRepository } from './repository.ts';

/**
 * The files that differ from where the current branch left `ref`, uncommitted and untracked ones included, and those
 * in submodules.
 */
export function changedSince(ref: string, cwd: string): string[] {
  const top = requireRepository(cwd, '--since');
  return changedIn(top, mergeBase(ref, top));
}

/** With no commit to compare with, all files count as changed. */
function changedIn(top: string, base: string | undefined): string[] {
  const list = (...args: string[]): string[] => fieldsOf(git(top, args));
  const changed = base
    ? list('diff', '--name-only', '-z', '--no-renames', '--no-relative', '--ignore-submodules=none', base, '--')
    : list('ls-files', '-z');
  const untracked = list('ls-files', '-z', '--others', '--exclude-standard');
  return [...new Set([...changed, ...untracked])].flatMap((name) => {
    const place = path.resolve(top, name);
    if (statOf(place)?.isFile()) return place;
    const isRepository = fs.existsSync(path.join(place, '.git')) && !fs.lstatSync(place).isSymbolicLink();
    if (!isRepository) return [];
    // A new submodule has no earlier commit, and a shallow one may lack it.
    const earlier = base && answerOf(top, ['rev-parse', '--verify', `${base}:${name}`]);
    return changedIn(place, earlier && answerOf(place, ['rev-parse', '--verify', `${earlier}^{commit}`]));
  });
}

function mergeBase(ref: string, top: string): string {
  const base = answerOf(top, ['merge-base', '--end-of-options', ref, 'HEAD']);
  if (base) return base;
  // Throws if git itself is the trouble.
  git(top, ['rev-parse', '--git-dir']);
  const isKnown = answerOf(top, ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`]) !== '';
  const problem = isKnown ? 'It shares no commit with HEAD' : 'git knows no such commit';
  throw new UsageError(`--since ${ref}: ${problem}. In a shallow clone, fetch more history.`);
}
