// A project's own `typescript` may be absent, lack the classic API, or number its syntax kinds otherwise than ours.
import Module from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { statOf } from '../../base/files/folders.ts';
import { packageFolderOf } from '../../base/files/packages.ts';
import { classicTypeScriptFile, loadClassicTypeScript } from './typescript.ts';

type Resolve = (specifier: string, ...rest: unknown[]) => unknown;

/** Node documents no hook for `require` before 22.15, which brought `registerHooks`. */
const loader = Module as unknown as {
  _resolveFilename: Resolve;
  prototype: { load: (this: { exports: unknown; loaded: boolean }, file: string) => void };
  registerHooks?: (hooks: { resolve: Resolve }) => void;
};

const ENTRIES = ['', '/lib/typescript', '/lib/typescript.js', '/lib/tsserverlibrary', '/lib/tsserverlibrary.js'];
const CLASSIC_MAIN = /[\\/]node_modules[\\/]typescript[\\/]lib[\\/]typescript\.js$/;

/** Node's module loader is one for the thread. */
const redirected = new Set<'require' | 'import'>();
let hookPort: MessagePort | undefined;

/** From now on, `require('typescript')` gives ours in this thread. So does an `import` that leads to a classic one. */
export function redirectTypeScriptRequires(): void {
  if (redirected.has('require')) return;
  redirected.add('require');
  const files = filesBySpecifier();
  const { _resolveFilename: resolve, prototype } = loader;
  const { load } = prototype;
  loader._resolveFilename = (specifier, ...rest) => files.get(specifier) ?? resolve.call(Module, specifier, ...rest);
  prototype.load = function (file) {
    if (file === files.get('typescript') || CLASSIC_MAIN.test(file))
      Object.assign(this, { exports: loadClassicTypeScript(), loaded: true });
    else load.call(this, file);
  };
}

/** The same for any `import` in the module `from`, or in what that imports. */
export function redirectTypeScript(from: string): void {
  redirectTypeScriptRequires();
  if (redirected.has('import')) return;
  const urls = new Map([...filesBySpecifier()].map(([specifier, file]) => [specifier, pathToFileURL(file).href]));
  if (loader.registerHooks) {
    loader.registerHooks({
      resolve: (specifier, context, next) =>
        urls.has(specifier) ? { url: urls.get(specifier), shortCircuit: true } : (next as Resolve)(specifier, context),
    });
  } else if (hasClassicTypeScript(from)) {
    // Before Node 22.15, hooks run on a thread of their own, which slows every import.
    return;
  } else {
    const { port1, port2: port } = new MessageChannel();
    const hooks = `const urls = new Map(${JSON.stringify([...urls])});
      let port;
      export const initialize = (data) => void ({ port } = data);
      export const resolve = (specifier, context, next) => next(urls.get(specifier) ?? specifier, context);
      export const load = (url, context, next) => (port.postMessage(url), next(url, context));`;
    Module.register(`data:text/javascript,${encodeURIComponent(hooks)}`, { data: { port }, transferList: [port] });
    hookPort = port1;
  }
  redirected.add('import');
}

/** The modules that the thread of the hooks has read since the last call, unheard by this one. */
export function takeModulesReadByHooks(): string[] {
  const files: string[] = [];
  for (let sent; hookPort && (sent = receiveMessageOnPort(hookPort));) {
    const url = sent.message as string;
    if (url.startsWith('file:')) files.push(fileURLToPath(url));
  }
  return files;
}

function hasClassicTypeScript(from: string): boolean {
  const installed = packageFolderOf('typescript', path.dirname(from));
  return installed !== undefined && statOf(path.join(installed, 'lib/typescript.js')) !== undefined;
}

function filesBySpecifier(): Map<string, string> {
  const file = classicTypeScriptFile();
  return new Map([
    ...ENTRIES.map((entry) => [`typescript${entry}`, file] as const),
    ['typescript/package.json', path.join(file, '../../package.json')],
  ]);
}
