import { attempt } from '../../base/errors.ts';
import { statOf } from '../../base/files/folders.ts';
import { foldersUpFrom } from '../../base/files/paths.ts';

/**
 * A process stays in its folder when that is moved or removed, and no thread can start in one that is gone. This keeps
 * it in the folder of the same name, or in the nearest one above while there is none.
 */
export class WorkingFolder {
  constructor(readonly path: string) {}

  /** Gives whether the folder exists. */
  enter(): boolean {
    const nearest = foldersUpFrom(this.path).find((folder) => statOf(folder)?.isDirectory()) ?? this.path;
    // Inode numbers are used again, so they cannot show that it is still the same folder.
    attempt(() => process.chdir(nearest));
    return nearest === this.path;
  }
}
