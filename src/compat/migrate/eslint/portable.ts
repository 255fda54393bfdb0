import path from 'node:path';
import { packageOfSpecifier } from '../../../base/files/dependencies.ts';
import { resolveRequire } from '../../../base/files/packages.ts';
import { isInNodeModules, withSlashes } from '../../../base/files/paths.ts';
import { isRecord } from '../../../base/schema/check.ts';

/** Shared configs name resolvers and parsers by `require.resolve`. This puts the package's name in place of the path. */
export function withPackageNames(value: unknown): unknown {
  if (typeof value === 'string') return packageAt(value) ?? value;
  if (Array.isArray(value)) return value.map(withPackageNames);
  if (!isRecord(value) || value instanceof RegExp) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [packageAt(key) ?? key, withPackageNames(item)]),
  );
}

/** The package whose main file this is. */
export function packageAt(file: string): string | undefined {
  if (!path.isAbsolute(file) || !isInNodeModules(file)) return undefined;
  const name = packageOfSpecifier(withSlashes(file).split('/node_modules/').at(-1)!);
  return resolveRequire(name, file) === file ? name : undefined;
}
