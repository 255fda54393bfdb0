import path from 'node:path';
import type { RawOptions } from '../../syntax/compiler-options.ts';
import type { Project } from '../projects/project.ts';

/** All that a tsconfig says about where module names lead. Plain data. */
export interface ResolutionSetup {
  options: RawOptions;
  /** For the project and those it references: a folder of built files, and the folder of their sources. */
  outputs: [built: string, sources: string][];
}

/** For the files of installed packages, which no tsconfig of the user's governs. */
export const SETUP_OF_PACKAGES: ResolutionSetup = { options: {}, outputs: [] };

const DECIDING = ['paths', 'rootDirs', 'moduleSuffixes', 'preserveSymlinks', 'resolvePackageJsonExports'];

export function resolutionSetupOf(project: Project): ResolutionSetup {
  const given = project.source.options;
  const isForNode = [given['module'], given['moduleResolution']].some((name) =>
    /^node(?:1[68]|20|next)$/.test(String(name)),
  );
  return {
    options: {
      ...Object.fromEntries(DECIDING.map((name) => [name, given[name]])),
      pathsBasePath: project.folder,
      customConditions: [given['customConditions'] ?? [], isForNode ? 'node' : []].flat(),
    },
    outputs: project.withReferences().flatMap(({ folder, source: { options } }) => {
      const sources = path.resolve(folder, (options['rootDir'] as string | undefined) ?? '.');
      const built = [options['outDir'], options['declarationDir']].filter((each) => typeof each === 'string');
      return built.map((each): [string, string] => [path.resolve(folder, each), sources]);
    }),
  };
}
