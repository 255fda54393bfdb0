import fs from 'node:fs';
import path from 'node:path';
import { reasonOf } from '../errors.ts';

/** Why a file cannot be replaced, as a clause, or `undefined`. */
export function obstacleToWriting(file: string): string | undefined {
  try {
    // A rename would replace a read-only file, and root may write to any.
    if (!(fs.statSync(file).mode & 0o222)) return 'the file is read-only.';
    fs.accessSync(file, fs.constants.W_OK);
    fs.accessSync(path.dirname(fs.realpathSync(file)), fs.constants.W_OK);
    return undefined;
  } catch (error) {
    return `${reasonOf(error)}.`;
  }
}

/**
 * Replaces a file in one step, if it still holds `expected`. Its mode and owner stay, and so does a link to it.
 * Gives the reason if it was left as it is.
 */
export function replaceFile(file: string, expected: Buffer, bytes: Buffer): string | undefined {
  const obstacle = obstacleToWriting(file);
  if (obstacle) return obstacle;
  let draft: string | undefined;
  try {
    const target = fs.realpathSync(file);
    const name = path.join(path.dirname(target), `.tslint-ng-${process.pid}-${Date.now().toString(36)}.tmp`);
    const descriptor = fs.openSync(name, 'wx', 0o600);
    draft = name;
    fill(descriptor, bytes, fs.statSync(target));
    // Compared last, to leave the least time for another writer. Two links to one file bring the same bytes twice.
    const current = fs.readFileSync(target);
    if (!current.equals(expected) && !current.equals(bytes)) return 'it changed on disk while it was being linted.';
    fs.renameSync(draft, target);
    return undefined;
  } catch (error) {
    return `${reasonOf(error)}.`;
  } finally {
    if (draft !== undefined) fs.rmSync(draft, { force: true });
  }
}

function fill(descriptor: number, bytes: Buffer, { mode, uid, gid }: fs.Stats): void {
  try {
    fs.writeFileSync(descriptor, bytes);
    try {
      fs.fchownSync(descriptor, uid, gid);
    } catch {
      // Only root can give a file away.
    }
    fs.fchmodSync(descriptor, mode & 0o7777);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
