import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { attempt } from '../../base/errors.ts';
import { isInNodeModules } from '../../base/files/paths.ts';

/** Node never drops an ES module, but it takes a URL with another query for another module. */
const HOOKS = `
  let generations, port;
  export function initialize(data) {
    ({ generations, port } = data);
  }
  export async function resolve(specifier, context, next) {
    const found = await next(specifier, context);
    if (!found.url.startsWith('file:')) return found;
    const url = new URL(found.url);
    port.postMessage(url.href);
    url.searchParams.set('generation', generations[url.pathname.includes('/node_modules/') ? 1 : 0]);
    return { ...found, url: url.href };
  }`;

/** The modules that configs have imported in this thread, which Node would keep for good. */
export class UserModules {
  /** Of the user's own modules, and of packages. */
  readonly #generations = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  #port: MessagePort | undefined;

  /** Makes the next import of each run it again. Packages take long to load, and so stay unless one has changed. */
  forget(changedFiles: readonly string[]): void {
    const withPackages = changedFiles.some(isInNodeModules);
    const { cache } = createRequire(import.meta.url);
    for (const file of Object.keys(cache)) {
      // A native addon may not survive a second load.
      if ((withPackages || !isInNodeModules(file)) && !file.endsWith('.node')) Reflect.deleteProperty(cache, file);
    }
    Reflect.set(Module, '_pathCache', Object.create(null));
    this.#generations[0]!++;
    if (withPackages) this.#generations[1]!++;
    if (this.#port) return;
    const { port1, port2: port } = new MessageChannel();
    const data = { generations: this.#generations, port };
    Module.register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data, transferList: [port] });
    this.#port = port1;
  }

  /** With hooks, Node reads ES modules on another thread, where `WatchedReads` does not see it. */
  readAgainHere(): void {
    for (let sent; this.#port && (sent = receiveMessageOnPort(this.#port));) {
      const url = new URL(sent.message as string);
      attempt(() => fs.readFileSync(url));
    }
  }
}
