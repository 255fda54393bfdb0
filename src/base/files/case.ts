// File systems that ignore case, as those of Windows and macOS do, know a file under many spellings.
import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../errors.ts';
import { foldersUpFrom } from './paths.ts';

/** Tried out, since it depends on the volume and not on the system. */
export function ignoresCase(folder: string): boolean {
  if (process.platform === 'win32') return true;
  const named = foldersUpFrom(folder).find((each) => /[a-z]/i.test(path.basename(each)) && identityOf(each));
  if (named === undefined) return false;
  const name = path.basename(named);
  const other = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
  return identityOf(named) === identityOf(path.join(path.dirname(named), other));
}

/** An absolute path in the case that it has on disk. Links stay, and so does whatever is not there. */
export function spelledAsOnDisk(place: string): string {
  const real = attempt(() => fs.realpathSync.native(place));
  if (real?.toLowerCase() === place.toLowerCase()) return real;
  const [folder, name] = [path.dirname(place), path.basename(place)];
  if (folder === place) return place;
  const isSameName = real !== undefined && path.basename(real).toLowerCase() === name.toLowerCase();
  const spelled = path.join(spelledAsOnDisk(folder), isSameName ? path.basename(real) : name);
  return identityOf(spelled) === identityOf(place) ? spelled : place;
}

function identityOf(place: string): string | undefined {
  const stats = attempt(() => fs.lstatSync(place, { bigint: true, throwIfNoEntry: false }));
  return stats && `${stats.dev} ${stats.ino}`;
}
