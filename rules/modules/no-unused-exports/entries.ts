import type { Project } from 'tslint-ng';
import { addToGroup } from '../../shared/collections.ts';
import { matchesGlob } from '../../shared/options/globs.ts';
import { packageAround, type Package } from '../../shared/project/packages.ts';
import { isDeclarationFile, relativePath } from '../../shared/project/paths.ts';
import { conventionsOf, hidesImports } from './conventions.ts';
import { entriesInManifest } from './manifest-entries.ts';

/** The files whose exports count as used: the entries, and all files of a package whose entries cannot be known. */
export async function findEntries(project: Project, globs: readonly string[], folder: string): Promise<string[]> {
  const files = await project.files();
  // A fixture's `package.json` may be broken on purpose.
  const owners = await Promise.all(files.map((file) => packageAround(file, project).catch(() => undefined)));
  const byPackage = new Map<Package | undefined, string[]>();
  files.forEach((file, index) => addToGroup(byPackage, owners[index], file));

  const isListed = (file: string): boolean => {
    const name = relativePath(folder, file);
    return globs.some((glob) =>
      [name, `./${name}`].some((each) => each === glob || matchesGlob(each, glob, { dot: true })),
    );
  };
  return [...byPackage].flatMap(([owner, members]) => {
    const names = members.map((file) => relativePath(owner?.folder ?? folder, file));
    const offered = owner && entriesInManifest(owner, names);
    if (hidesImports(owner) || (offered?.isIncomplete && !members.some(isListed))) return members;
    const [isConventional, inManifest] = [conventionsOf(owner), new Set(offered?.names)];
    return members.filter(
      (file, index) =>
        inManifest.has(names[index]!) || isConventional(names[index]!) || isDeclarationFile(file) || isListed(file),
    );
  });
}
