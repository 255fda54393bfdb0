// A project's own `typescript` may be absent, lack the classic API, or number its syntax kinds otherwise than ours.
import Module from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { classicTypeScriptFile } from './typescript.ts';

type Resolve = (specifier: string, ...rest: unknown[]) => unknown;

/** Node documents no hook for `require` before 22.15, which brought `registerHooks`. */
const loader = Module as unknown as {
  _resolveFilename: Resolve;
  registerHooks?: (hooks: { resolve: Resolve }) => void;
};

const ENTRIES = ['', '/lib/typescript', '/lib/typescript.js', '/lib/tsserverlibrary', '/lib/tsserverlibrary.js'];

const redirected = new Set<'require' | 'import'>();

/** From now on, `require('typescript')` gives ours in this thread. That is enough for CommonJS code. */
export function redirectTypeScriptRequires(): void {
  if (redirected.has('require')) return;
  redirected.add('require');
  const files = filesBySpecifier();
  const resolve = loader._resolveFilename;
  loader._resolveFilename = (specifier, ...rest) => files.get(specifier) ?? resolve.call(Module, specifier, ...rest);
}

/**
 * The same for both `require` and `import`. Before Node 22.15 this starts a thread, and misses the imports of an
 * ES module that is loaded by `require`, so load such a module with a real `import()`, as jiti does.
 */
export function redirectTypeScript(): void {
  redirectTypeScriptRequires();
  if (redirected.has('import')) return;
  redirected.add('import');
  const urls = new Map([...filesBySpecifier()].map(([specifier, file]) => [specifier, pathToFileURL(file).href]));
  if (loader.registerHooks) {
    loader.registerHooks({
      resolve: (specifier, context, next) =>
        urls.has(specifier) ? { url: urls.get(specifier), shortCircuit: true } : (next as Resolve)(specifier, context),
    });
    return;
  }
  const hooks = `const urls = new Map(${JSON.stringify([...urls])});
    export const resolve = (specifier, context, next) => next(urls.get(specifier) ?? specifier, context);`;
  Module.register(`data:text/javascript,${encodeURIComponent(hooks)}`);
}

function filesBySpecifier(): Map<string, string> {
  const file = classicTypeScriptFile();
  return new Map([
    ...ENTRIES.map((entry) => [`typescript${entry}`, file] as const),
    ['typescript/package.json', path.join(file, '../../package.json')],
  ]);
}
