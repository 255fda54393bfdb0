import type { TSESTree } from '@typescript-eslint/types';
import globalSets from 'globals';
import { lib as libraries } from '#scope-manager/lib/index.js';
import type { CompilerOptions } from './compiler-options.ts';
import type { SourceType } from './source-kinds.ts';

export type GlobalAccess = 'readonly' | 'writable' | 'off';

export interface KnownGlobal {
  isWritable: boolean;
  /** False for a name such as `Partial`, which is only a type. */
  isValue: boolean;
  isType: boolean;
  /** The language, the tsconfig's `lib` or the config declares it, and not only a comment. */
  isBuiltIn: boolean;
  /** The `global` comments that declare it. */
  comments: readonly TSESTree.Comment[];
}

export interface GlobalSources {
  compilerOptions: CompilerOptions;
  /** The variable that JSX uses, if the tsconfig names no factory. */
  jsxPragma?: string | undefined;
  sourceType: SourceType;
  environments: readonly string[];
  configured: Readonly<Record<string, GlobalAccess>>;
  commented: ReadonlyMap<string, { access: GlobalAccess; comments: TSESTree.Comment[] }>;
}

/** For each name, whether it may be assigned. */
export type GlobalSet = Readonly<Record<string, boolean>>;
type Meanings = Map<string, { isValue: boolean; isType: boolean }>;

/** Looks a name up on demand: defining thousands of globals for each file would cost more than its scopes. */
export function lookUpGlobal(name: string, sources: GlobalSources): KnownGlobal | undefined {
  const commented = sources.commented.get(name);
  const builtInAccess = Object.hasOwn(sources.configured, name)
    ? sources.configured[name]
    : accessInSets(name, sources);
  const access = commented?.access ?? builtInAccess;
  const inLibrary = libraryGlobals(sources.compilerOptions).get(name);
  if (access === 'off' || (!access && !inLibrary)) return undefined;
  return {
    isWritable: access === 'writable',
    isValue: access !== undefined || inLibrary!.isValue,
    isType: inLibrary?.isType ?? true,
    isBuiltIn: builtInAccess ? builtInAccess !== 'off' : inLibrary !== undefined,
    comments: commented?.comments ?? [],
  };
}

function accessInSets(name: string, { environments, sourceType }: GlobalSources): GlobalAccess | undefined {
  const sets = globalSets as Record<string, GlobalSet>;
  for (const setName of [...environments, ...(sourceType === 'commonjs' ? ['commonjs'] : []), 'builtin']) {
    const set = sets[setName]!;
    if (Object.hasOwn(set, name)) return set[name] ? 'writable' : 'readonly';
  }
  // The global object inherits these, such as `toString`. The `__proto__` kind are legacy extras.
  return name in Object.prototype && !name.startsWith('__') ? 'readonly' : undefined;
}

const meaningsByLibraries = new Map<string, Meanings>();

function libraryGlobals({ lib }: CompilerOptions): Meanings {
  const key = lib.join();
  let meanings = meaningsByLibraries.get(key);
  if (meanings) return meanings;
  // `as const` reads as a reference to a type of that name.
  meanings = new Map([['const', { isValue: false, isType: true }]]);
  // A library that is newer than the scope analysis is closest to `esnext`.
  const definitions = new Set(lib.map((name) => libraries.get(name) ?? libraries.get('esnext')!));
  for (const definition of definitions) {
    for (const dependency of definition.libs) definitions.add(dependency);
    for (const [name, { isValueVariable = false, isTypeVariable = false }] of definition.variables) {
      const known = meanings.get(name);
      meanings.set(name, { isValue: isValueVariable || !!known?.isValue, isType: isTypeVariable || !!known?.isType });
    }
  }
  meaningsByLibraries.set(key, meanings);
  return meanings;
}
