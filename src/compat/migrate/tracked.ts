import { isInNodeModules, isInside, relativePath } from '../../base/files/paths.ts';
import { compileIgnores } from '../../config/patterns.ts';
import type { ConfigFile } from '../../config/schema.ts';
import { trackedDespitePatterns } from '../../run/git/ignored.ts';
import { repositoryAround } from '../../run/git/repository.ts';
import { languageOf } from '../../syntax/source-kinds.ts';

/** Neither ESLint nor TSLint reads a `.gitignore`, so they linted the tracked files that one matches. */
export function withTrackedFiles(config: ConfigFile, folder: string): ConfigFile {
  const isIgnored = compileIgnores(config.ignores ?? []);
  const wouldBeLost = (file: string): boolean => {
    const name = relativePath(folder, file);
    return languageOf(file) !== undefined && isInside(folder, file) && !isInNodeModules(name) && !isIgnored(name);
  };
  const hasAny = [...trackedDespitePatterns(repositoryAround(folder))].some(wouldBeLost);
  return hasAny ? { lintTracked: true, ...config } : config;
}
