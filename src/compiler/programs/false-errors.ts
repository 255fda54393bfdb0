// Errors that the project's own `tsc --noEmit` would not report, and that come from how we hand its tsconfig to the checker.
import type { RawOptions } from '../../syntax/compiler-options.ts';
import type { Diagnostic } from './diagnostics.ts';

/** `--noEmit` would rule these out: the parts of the output, output that overwrites a file, and imports of `.ts`. */
const ABOUT_EMITTING = [5011, 5055, 5056, 5096];
/** A related note which says that `import * as name` cannot be called. */
const NAMESPACE_IMPORT_NOTE = 7038;

/** `given` are the options as the tsconfig has them. */
export function falseErrorTest(given: RawOptions, isForTypeScript5: boolean): (diagnostic: Diagnostic) => boolean {
  const codes = new Set([...ABOUT_EMITTING, ...(isForTypeScript5 ? codesNewSince5(given) : [])]);
  const lacksInterop =
    isForTypeScript5 && !(given['esModuleInterop'] ?? /^(?:node|preserve)/.test(String(given['module'])));
  return ({ code, related }) =>
    codes.has(code) || (lacksInterop && related.some((note) => note.code === NAMESPACE_IMPORT_NOTE));
}

function codesNewSince5(given: RawOptions): number[] {
  return [
    // `module A {}` and `assert` in an import were allowed.
    [1540, 2880],
    // `rootDir` was inferred from the files, and now is the folder of the tsconfig.
    given['rootDir'] === undefined && !given['composite'] ? [6059] : [],
    // Scripts could be in sloppy mode.
    (given['alwaysStrict'] ?? given['strict']) ? [] : [1100, 1101, 1102, 1212],
    // These modules had `import.meta` and top-level `await`, which CommonJS lacks.
    given['module'] === 'system' ? [1343, 1378, 1432] : [],
    given['suppressImplicitAnyIndexErrors'] ? [7015, 7017, 7052, 7053] : [],
    given['suppressExcessPropertyErrors'] ? [2353, 2561] : [],
  ].flat();
}
