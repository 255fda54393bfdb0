import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { UsageError } from '../errors.ts';

/** Runs git and gives its output. Paths in the arguments are never patterns. Throws a `UsageError`. */
export function git(folder: string, args: readonly string[], input?: Buffer | string): Buffer {
  const options = { cwd: folder, input, maxBuffer: Infinity, windowsHide: true };
  const { error, status, stdout, stderr } = spawnSync('git', ['--literal-pathspecs', ...args], options);
  if (error) throw new UsageError(`git could not be run: ${error.message}`, { cause: error });
  if (status !== 0) throw new UsageError(`git ${args[0]} failed: ${stderr.toString().trim().split('\n')[0]}`);
  return stdout;
}

/** The fields of output that git wrote with `-z`. */
export function fieldsOf(output: Buffer): string[] {
  return output.toString().split('\0').slice(0, -1);
}

/** Whether the index or the last commit holds a path that is gone from the disk. */
export function isDeletedInGit(file: string, cwd: string): boolean {
  const relative = path.relative(cwd, file);
  return [['ls-files'], ['ls-tree', 'HEAD']].some((command) => {
    try {
      return git(cwd, [...command, '--', relative]).length > 0;
    } catch {
      // There is no git, no repository or no commit.
      return false;
    }
  });
}
