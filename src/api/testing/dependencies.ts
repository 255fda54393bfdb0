import semver from 'semver';
import { installedVersion } from '../../base/files/packages.ts';
import { checkerVersion } from '../../syntax/ast/typescript-version.ts';
import type { DependencyConstraints } from './cases.ts';

const BARE_VERSION = /^\d+(?:\.\d+){0,2}(?:-[\w.-]+)?$/u;

/** Says which constraint is not met, as in "needs rxjs >=7, found 6.6.7". Throws on one that is no range. */
export function unmetConstraint(constraints: DependencyConstraints = {}): string | undefined {
  for (const [name, constraint] of Object.entries(constraints)) {
    const { range, options } =
      typeof constraint === 'string'
        ? {
            range: BARE_VERSION.test(constraint) ? `>=${constraint}` : constraint,
            options: { includePrerelease: true },
          }
        : constraint;
    if (semver.validRange(range, options) === null) {
      throw new Error(`The dependency constraint on ${name} is no version or range: ${JSON.stringify(constraint)}.`);
    }
    const version = versionOf(name);
    if (version === undefined || !semver.satisfies(version, range, options)) {
      return `needs ${name} ${range}, found ${version ?? 'none'}`;
    }
  }
  return undefined;
}

function versionOf(name: string): string | undefined {
  // Cases are checked by our own TypeScript, whichever the project has.
  if (name === 'typescript') return checkerVersion;
  return name === 'node' ? process.versions.node : installedVersion(name, process.cwd());
}
