import { installedVersion } from '../base/files/packages.ts';
import { isRecord } from '../base/schema/check.ts';

type Shared = Readonly<Record<string, unknown>>;

/** A rule reads no files, so where the settings say to detect React's version, the installed one becomes its default. */
export function withDetectedVersions(shared: Shared, folder: string): Shared {
  const { react } = shared;
  const defaultVersion = isRecord(react) && react['version'] === 'detect' && installedVersion('react', folder);
  return defaultVersion ? { ...shared, react: { ...react, defaultVersion } } : shared;
}
