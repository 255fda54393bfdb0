import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { attempt, UsageError } from '../../base/errors.ts';
import { foldersUpFrom, relativePath } from '../../base/files/paths.ts';

const SUBMODULE_MODE = '160000';

/** Runs git and gives its output. Paths in the arguments are never patterns. Throws a `UsageError`. */
export function git(top: string, args: readonly string[], more: Pick<SpawnSyncOptions, 'input' | 'env'> = {}): Buffer {
  const options = { env: environmentFor(top), ...more, cwd: top, maxBuffer: Infinity, windowsHide: true };
  const { error, status, stdout, stderr } = spawnSync('git', ['--literal-pathspecs', ...args], options);
  if (error) throw new UsageError(`git could not be run: ${error.message}`, { cause: error });
  if (status !== 0) throw new UsageError(`git ${args[0]} failed: ${stderr.toString().trim().split('\n')[0]}`);
  return stdout;
}

/** The output of a command that may well fail, or else an empty string. */
export function answerOf(top: string, args: readonly string[]): string {
  return attempt(() => git(top, args).toString().trim()) ?? '';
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

/** The work tree that has this one as a submodule. */
export function superprojectOf(top: string): string | undefined {
  const outer = path.dirname(top) === top ? undefined : repositoryAround(path.dirname(top));
  if (outer === undefined) return undefined;
  const entry = answerOf(outer, ['ls-files', '--stage', '--', relativePath(outer, top)]);
  return entry.startsWith(SUBMODULE_MODE) ? outer : undefined;
}

/** What git sets for a hook, such as the index of the commit being made, is about the hook's own repository alone. */
function environmentFor(top: string): NodeJS.ProcessEnv {
  const { GIT_DIR, GIT_INDEX_FILE, GIT_WORK_TREE, GIT_COMMON_DIR, ...others } = process.env;
  const isInHook = (GIT_DIR ?? GIT_INDEX_FILE ?? GIT_WORK_TREE ?? GIT_COMMON_DIR) !== undefined;
  return isInHook && top === repositoryAround(process.cwd()) ? process.env : others;
}
