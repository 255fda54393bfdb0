import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { attempt, UsageError } from '../../base/errors.ts';
import { statOf } from '../../base/files/folders.ts';
import { foldersUpFrom } from '../../base/files/paths.ts';

/** Runs git and gives its output. Paths in the arguments are never patterns. Throws a `UsageError`. */
export function git(
  folder: string,
  args: readonly string[],
  more: Pick<SpawnSyncOptions, 'input' | 'env'> = {},
): Buffer {
  const options = { ...more, cwd: folder, maxBuffer: Infinity, windowsHide: true };
  const { error, status, stdout, stderr } = spawnSync('git', ['--literal-pathspecs', ...args], options);
  if (error) throw new UsageError(`git could not be run: ${error.message}`, { cause: error });
  if (status !== 0) throw new UsageError(`git ${args[0]} failed: ${stderr.toString().trim().split('\n')[0]}`);
  return stdout;
}

/** The output of a command that may well fail, or else an empty string. */
function answerOf(folder: string, args: readonly string[]): string {
  return attempt(() => git(folder, args).toString().trim()) ?? '';
}

/** The fields of output that git wrote with `-z`. */
export function fieldsOf(output: Buffer, encoding: BufferEncoding = 'utf8'): string[] {
  return output.toString(encoding).split('\0').slice(0, -1);
}

/** Whether the index or the last commit holds a path that is gone from the disk. */
export function isDeletedInGit(file: string, cwd: string): boolean {
  const top = repositoryAround(cwd);
  if (top === undefined) return false;
  const name = path.relative(top, file);
  return [['ls-files'], ['ls-tree', 'HEAD']].some((command) => answerOf(top, [...command, '--', name]));
}

/**
 * The top of the work tree that holds a folder. git itself is not asked: in a hook of a linked worktree it sets
 * `GIT_DIR`, and then takes any working folder for the top.
 */
export function repositoryAround(folder: string): string | undefined {
  return foldersUpFrom(folder).find((each) => fs.existsSync(path.join(each, '.git')));
}

/** Throws a `UsageError` that names the flag if there is no repository. */
export function requireRepository(cwd: string, flag: string): string {
  const top = repositoryAround(cwd);
  if (top === undefined) throw new UsageError(`${flag} needs a git repository, and ${cwd} is in none.`);
  return top;
}

/** The files that differ from where the current branch left `ref`, uncommitted and untracked ones included. */
export function changedSince(ref: string, cwd: string): string[] {
  const top = requireRepository(cwd, '--since');
  const base = mergeBase(ref, top);
  const changed = git(top, ['diff', '--name-only', '-z', '--no-renames', '--no-relative', base, '--']);
  const untracked = git(top, ['ls-files', '-z', '--others', '--exclude-standard']);
  const files = [...fieldsOf(changed), ...fieldsOf(untracked)].map((name) => path.join(top, name));
  return [...new Set(files)].filter((file) => statOf(file)?.isFile());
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
