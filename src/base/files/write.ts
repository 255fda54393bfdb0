import fs from 'node:fs';
import path from 'node:path';
import { attempt, codeOf, reasonOf } from '../errors.ts';
import { readListing, realPathOf } from './folders.ts';

export interface Replacement {
  file: string;
  /** What the file held when it was read. */
  expected: Buffer;
  bytes: Buffer;
}

export interface ReplaceReport {
  replaced: Set<string>;
  /** Why a file could not be replaced, as a clause. */
  failed: Map<string, string>;
}

const DRAFT_NAME = /^\.tslint-ng-(\d+)-\w+\.tmp$/;
/** How Windows refuses a file that a virus scanner or an indexer has open. */
const HELD_CODES = new Set<unknown>(['EPERM', 'EBUSY', 'EACCES']);
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800];

/** Why a file cannot be replaced, as a clause, or `undefined`. */
export function obstacleToWriting(file: string): string | undefined {
  return reasonForFailing(() => checkWritable(file));
}

/**
 * Replaces each file in one step. Its mode and owner stay, and so does a link to it. All are written as drafts first,
 * and nothing more is replaced once one has failed, since the other texts may rely on it.
 */
export function replaceFiles(replacements: readonly Replacement[]): ReplaceReport {
  const report: ReplaceReport = { replaced: new Set(), failed: new Map() };
  const tryFor = (file: string, step: () => void): void => {
    const reason = reasonForFailing(step);
    if (reason) report.failed.set(file, reason);
  };
  const jobs = replacements.map((replacement, index) => {
    const target = realPathOf(replacement.file);
    const name = `.tslint-ng-${process.pid}-${Date.now().toString(36)}_${index}.tmp`;
    return { ...replacement, target, draft: path.join(path.dirname(target), name) };
  });
  for (const folder of new Set(jobs.map(({ target }) => path.dirname(target)))) removeAbandonedDrafts(folder);

  for (const { file, target, draft, expected, bytes } of jobs) {
    tryFor(file, () => {
      checkWritable(target);
      writeDraft(draft, bytes, fs.statSync(target));
      untilReleased(() => checkUnchanged(target, expected));
    });
  }
  for (const { file, target, draft, expected } of jobs) {
    if (report.failed.size > 0) break;
    tryFor(file, () => {
      untilReleased(() => {
        // Again, to leave the least time for another writer.
        checkUnchanged(target, expected);
        fs.renameSync(draft, target);
      });
      report.replaced.add(file);
    });
  }
  for (const { file, draft } of jobs) if (!report.replaced.has(file)) removeDraft(draft);
  return report;
}

function reasonForFailing(step: () => void): string | undefined {
  try {
    step();
    return undefined;
  } catch (error) {
    return `${reasonOf(error)}.`;
  }
}

function untilReleased(step: () => void): void {
  for (const pause of PAUSES_MS) {
    try {
      step();
      return;
    } catch (error) {
      if (!HELD_CODES.has(codeOf(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  step();
}

function checkWritable(file: string): void {
  // A rename would replace a read-only file, and root may write to any.
  if (!(fs.statSync(file).mode & 0o222)) throw new Error('the file is read-only');
  fs.accessSync(file, fs.constants.W_OK);
  fs.accessSync(path.dirname(realPathOf(file)), fs.constants.W_OK);
}

function checkUnchanged(file: string, expected: Buffer): void {
  if (!fs.readFileSync(file).equals(expected)) throw new Error('it changed on disk while it was being linted');
}

function writeDraft(draft: string, bytes: Buffer, { mode, uid, gid }: fs.Stats): void {
  const descriptor = fs.openSync(draft, 'wx', 0o600);
  try {
    fs.writeFileSync(descriptor, bytes);
    // Only root can give a file away, but any member of its group can keep that.
    for (const owner of [-1, uid]) attempt(() => fs.fchownSync(descriptor, owner, gid));
    fs.fchmodSync(descriptor, mode & 0o7777);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A run that is killed outright cannot clear up after itself. */
function removeAbandonedDrafts(folder: string): void {
  for (const name of readListing(folder).files) {
    const writer = DRAFT_NAME.exec(name)?.[1];
    if (writer !== undefined && hasEnded(Number(writer))) removeDraft(path.join(folder, name));
  }
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** One that will not go does no harm. */
function removeDraft(draft: string): void {
  attempt(() => fs.unlinkSync(draft));
}
