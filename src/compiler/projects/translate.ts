// TypeScript 7 ignores the options that it removed, and imports then silently become `any`. It also moved some defaults.
import path from 'node:path';
import { readManifest } from '../../base/files/json.ts';
import { foldersUpFrom } from '../../base/files/paths.ts';
import { isRecord } from '../../base/schema/check.ts';
import type { RawOptions } from '../../syntax/compiler-options.ts';

const REMOVED = [
  'baseUrl',
  'charset',
  'downlevelIteration',
  'importsNotUsedAsValues',
  'keyofStringsOnly',
  'noImplicitUseStrict',
  'noStrictGenericChecks',
  'out',
  'outFile',
  'preserveValueImports',
  'suppressExcessPropertyErrors',
  'suppressImplicitAnyIndexErrors',
];
/** These can no longer be turned off. */
const ALWAYS_ON = ['esModuleInterop', 'allowSyntheticDefaultImports', 'alwaysStrict'];
/** With these, the checker would report no errors, or would use built files in place of a package's source. */
const IN_OUR_WAY = ['noCheck', 'disableSourceOfProjectReferenceRedirect'];

const TARGETS_OF_NODE_MODULES = new Map<unknown, string>([
  ['node16', 'es2022'],
  ['node18', 'es2022'],
  ['node20', 'es2023'],
  ['nodenext', 'esnext'],
]);

const isOldTarget = (target: unknown): boolean => target === 'es3' || target === 'es5';
const isOldResolution = (name: unknown): boolean => name === 'node' || name === 'node10' || name === 'classic';
const isOldModule = (name: unknown): boolean =>
  name === 'amd' || name === 'umd' || name === 'system' || name === 'none';

/** Options that mean to TypeScript 7 what the given ones mean to the project's own compiler. */
export function translateOptions(given: RawOptions, folder: string): RawOptions {
  const options: Record<string, unknown> = {
    ...defaultsFor(intendedMajor(given, folder), given),
    ...given,
  };
  if (typeof options['baseUrl'] === 'string') options['paths'] = pathsWithBase(options['paths'], options['baseUrl']);
  if (isOldTarget(options['target'])) {
    options['target'] = 'es2015';
    if (!options['noLib']) options['lib'] ??= ['es5', 'dom', 'webworker.importscripts', 'scripthost'];
  }
  if (isOldResolution(options['moduleResolution'])) {
    Object.assign(options, {
      moduleResolution: 'bundler',
      resolvePackageJsonExports: false,
      resolvePackageJsonImports: false,
    });
    // `bundler` would turn it on, and a JSON file would then win over a `declare module '*.json'`.
    options['resolveJsonModule'] ??= false;
  }
  if (isOldModule(options['module'])) options['module'] = 'commonjs';
  for (const name of [...REMOVED, ...ALWAYS_ON, ...IN_OUR_WAY]) delete options[name];
  return options;
}

export function isForTypeScript5(given: RawOptions, folder: string): boolean {
  return (intendedMajor(given, folder) ?? Infinity) <= 5;
}

function intendedMajor(given: RawOptions, folder: string): number | undefined {
  return compilerMajorIn(folder) ?? (usesRemoved(given) ? 5 : undefined);
}

function usesRemoved(options: RawOptions): boolean {
  const { target, module, moduleResolution } = options;
  return (
    isOldTarget(target) ||
    isOldModule(module) ||
    isOldResolution(moduleResolution) ||
    REMOVED.some((name) => name in options)
  );
}

function defaultsFor(major: number | undefined, given: RawOptions): RawOptions {
  // Where the version is unknown, too many global types do less harm than too few.
  if (major === undefined) return { types: ['*'] };
  if (major > 5) return {};
  const nodeTarget = TARGETS_OF_NODE_MODULES.get(given['module']);
  const target = given['target'] ?? nodeTarget ?? 'es5';
  const module = given['module'] ?? (isOldTarget(target) ? 'commonjs' : 'es2015');
  const resolution = nodeTarget || module === 'preserve' ? {} : { moduleResolution: 'node' };
  return {
    strict: false,
    types: ['*'],
    noUncheckedSideEffectImports: false,
    libReplacement: true,
    target,
    module,
    ...resolution,
  };
}

/** `baseUrl` was tried for whatever `paths` did not match, and not where a pattern matched but led to no file. */
function pathsWithBase(given: unknown, baseUrl: string): Record<string, string[]> {
  const paths = (given ?? {}) as Record<string, string[]>;
  return { ...paths, '*': paths['*'] ?? [`${baseUrl}/*`] };
}

/** The major version of the nearest TypeScript that is installed, or that a `package.json` asks for. */
function compilerMajorIn(folder: string): number | undefined {
  for (const each of foldersUpFrom(folder)) {
    const installed = readManifest(path.join(each, 'node_modules/typescript/package.json'))?.['version'];
    const manifest = readManifest(path.join(each, 'package.json'));
    const wanted = ['devDependencies', 'dependencies'].map((key) => {
      const dependencies = manifest?.[key];
      return isRecord(dependencies) ? dependencies['typescript'] : undefined;
    });
    const major = [installed, ...wanted].map(majorOf).find(Boolean);
    if (major) return major;
  }
  return undefined;
}

/** `undefined` for a range that leaves it open, such as `>=5` or `latest`. */
function majorOf(version: unknown): number | undefined {
  return Number(/^(?:npm:typescript@)?[\^~=v]*(\d+)/.exec(String(version))?.[1]) || undefined;
}
