import fs from 'node:fs';
import { attempt } from '../../base/errors.ts';
import { readListing, statOf } from '../../base/files/folders.ts';
import { hashOf } from '../../base/text/hash.ts';
import { languageOf } from '../../syntax/source-kinds.ts';

/** What about a path a reader has asked for. */
export type Aspect = 'content' | 'presence' | 'target' | 'listing';

export interface Stamp {
  /** Empty if there is nothing at the path. */
  state: string;
  /** Of a file that was written so lately that a second write may leave its times as they are. */
  digest?: string | undefined;
}

/** The tick of the coarsest file systems. */
const RECENT_MILLISECONDS = 2000;

/** A cheap stand-in for the answer that a reader would get now. */
export function stampOf(aspect: Aspect, file: string): Stamp {
  if (aspect === 'listing') return { state: namesIn(file) };
  if (aspect === 'target') return { state: attempt(() => fs.realpathSync.native(file)) ?? '' };
  const stats = statOf(file);
  if (!stats) return { state: '' };
  if (aspect === 'presence' || !stats.isFile()) return { state: stats.isDirectory() ? 'folder' : 'file' };
  const { ino, size, mtimeMs, ctimeMs } = stats;
  const isRecent = Date.now() - ctimeMs < RECENT_MILLISECONDS;
  return { state: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, digest: isRecent ? digestOf(file) : undefined };
}

export function hasChanged(file: string, before: Stamp, now: Stamp): boolean {
  if (before.state !== now.state) return true;
  return before.digest !== undefined && before.digest !== (now.digest ?? digestOf(file));
}

function digestOf(file: string): string | undefined {
  return attempt(() => hashOf(fs.readFileSync(file)));
}

/** Leaves out what no search looks for, such as logs and an editor's swap files. */
function namesIn(folder: string): string {
  const { files, folders, problem } = readListing(folder);
  const sources = [...files].filter((name) => languageOf(name) ?? /^[tj]sconfig\..*json$/.test(name));
  return problem ?? [...sources, ...[...folders].filter((name) => !isCache(name))].sort().join('/');
}

/** Whether the path is a cache folder of ours or lies in one. What happens there changes no result. */
export function isCache(file: string): boolean {
  return /(?:^|[\\/])(?:\.?tslint-ng-cache|\.cache[\\/]tslint-ng)(?:[\\/]|$)/.test(file);
}
