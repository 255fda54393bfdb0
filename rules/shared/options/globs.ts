import { Minimatch, type MinimatchOptions } from 'minimatch';
import { getOrCreate } from '../collections.ts';

const compiled = new Map<string, Minimatch>();

/** Users' configs hold minimatch's patterns and options, which other libraries read differently, as in `./**`. */
export function matchesGlob(name: string, glob: string, options: MinimatchOptions = {}): boolean {
  // A name is no path of this platform, and the `..` in it must stay.
  const create = (): Minimatch => new Minimatch(glob, { platform: 'linux', optimizationLevel: 0, ...options });
  return getOrCreate(compiled, JSON.stringify([glob, options]), create).match(name);
}
