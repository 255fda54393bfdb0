import { version as packagedVersion } from '#native/package.json';

export const checkerVersion: string = packagedVersion;

type VersionTest = ((version: string) => boolean) & Readonly<Record<`${number}.${number}`, boolean>>;

const VERSION = /^\d+(?:\.\d+){0,2}$/u;

function isAtLeast(version: string): boolean {
  if (!VERSION.test(version)) throw new Error(`"${version}" is no version of TypeScript. Write one such as "5.4".`);
  const own = checkerVersion.split('.').map((part) => Number.parseInt(part));
  const differences = version.split('.').map((part, index) => own[index]! - Number(part));
  return (differences.find(Boolean) ?? 0) >= 0;
}

/**
 * Compares with the checker that answers `types`, not with the project's compiler.
 * Call it, as in `typescriptVersionIsAtLeast('5.4')`, or index it, as in typescript-eslint.
 */
export const typescriptVersionIsAtLeast = new Proxy(isAtLeast, {
  get: (test, key): unknown => (typeof key === 'string' && VERSION.test(key) ? test(key) : Reflect.get(test, key)),
}) as VersionTest;
