import picomatch from 'picomatch';
import { getOrCreate } from '../../shared/collections.ts';

const matchers = new Map<string, (name: string) => boolean>();

/** Whether a name fits one of the globs of an option, such as `render*`. */
export function matchesAnyName(name: string, globs: readonly string[]): boolean {
  return globs.some((glob) => glob !== '' && getOrCreate(matchers, glob, () => picomatch(glob))(name));
}
