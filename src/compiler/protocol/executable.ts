import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { UsageError } from '../../base/errors.ts';

/**
 * The native compiler that ships with this package, never the project's own. We depend on the platform packages
 * directly, since the package that wraps them would take the name `tsc` in a user's `node_modules/.bin`.
 */
export function checkerExecutable(): string {
  const platformPackage = `@typescript/typescript-${process.platform}-${process.arch}`;
  try {
    const manifest = createRequire(import.meta.url).resolve(`${platformPackage}/package.json`);
    return fs.realpathSync(path.join(path.dirname(manifest), 'lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc'));
  } catch (cause) {
    throw new UsageError(
      `The native type checker for this platform, ${platformPackage}, is not installed. ` +
        'Install tslint-ng again with optional dependencies allowed, or turn off the rules that need types.',
      { cause },
    );
  }
}
