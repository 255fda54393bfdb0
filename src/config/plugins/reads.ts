// A plugin's results can be cached only as far as we know what they depend on, so we watch what its code reads.
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import workerThreads from 'node:worker_threads';
import { isInside } from '../../base/files/paths.ts';

/** `opaque` is a process, a thread or a native addon, which may read anything unseen. */
export type Read = { kind: 'module' | 'data'; path: string } | { kind: 'opaque' };

const PATH_CALLS = /^(?:access|createReadStream|exists|glob|l?stat|open|opendir|readFile|readdir|readlink|realpath)/;
const OWN_FOLDER = path.dirname(fileURLToPath(import.meta.url));

const listeners = new Set<(read: Read) => void>();
let isInstalled = false;

/** Tells of each read in this thread that is not our own. Gives a function that ends the watch. */
export function watchReads(listener: (read: Read) => void): () => void {
  if (!isInstalled) install();
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** For good, since a plugin may keep the functions that it imported. */
function install(): void {
  isInstalled = true;
  for (const owner of [fs, fs.promises]) {
    for (const name of Object.keys(owner).filter((key) => PATH_CALLS.test(key))) {
      observe(owner, name, (caller, target) => pathRead(name, caller, target));
    }
  }
  for (const name of Object.keys(childProcess).filter((key) => /^(?:exec|fork|spawn)/.test(key))) {
    observe(childProcess, name, () => ({ kind: 'opaque' }));
  }
  observe(workerThreads, 'Worker', () => ({ kind: 'opaque' }));
  observe(process, 'dlopen', () => ({ kind: 'opaque' }));
  syncBuiltinESMExports();
}

function observe(owner: object, name: string, readOf: (caller: string, target: unknown) => Read | undefined): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  const notify = (trap: Trap, [target]: unknown[]): void => {
    if (listeners.size === 0) return;
    const caller = callerOf(trap);
    const read = isOwn(caller) ? undefined : readOf(caller, target);
    if (read) for (const listener of listeners) listener(read);
  };
  const apply: Trap = (target, self, args) => {
    notify(apply, args as unknown[]);
    return Reflect.apply(target, self, args as unknown[]);
  };
  const construct: Trap = (target, args, newTarget) => {
    notify(construct, args as unknown[]);
    return Reflect.construct(target, args as unknown[], newTarget as Trap);
  };
  Reflect.set(owner, name, new Proxy(original, { apply, construct } as ProxyHandler<object>));
}

type Trap = (target: (...args: unknown[]) => unknown, first: unknown, second: unknown) => unknown;

function pathRead(call: string, caller: string, target: unknown): Read | undefined {
  if (typeof target === 'number') return undefined;
  const file = path.resolve(target instanceof URL ? fileURLToPath(target) : String(target));
  if (!caller.startsWith('node:') && !isOfLoader(caller)) return { kind: 'data', path: file };
  // Of a loader's calls, only the modules that it reads matter, and not the places that it tries.
  const isLoading = call.startsWith('readFile') && !caller.startsWith('node:fs');
  return isLoading && !isOwn(file) && !isOfLoader(file) ? { kind: 'module', path: file } : undefined;
}

function isOwn(file: string): boolean {
  return path.isAbsolute(file) && isInside(OWN_FOLDER, file);
}

function isOfLoader(file: string): boolean {
  return /[\\/]node_modules[\\/]jiti[\\/]/.test(file);
}

/** The file of the code that called a function. */
function callerOf(callee: Trap): string {
  const original: unknown = Reflect.get(Error, 'prepareStackTrace');
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Error.prepareStackTrace = (_, frames) => frames;
  Error.captureStackTrace(holder, callee);
  const frames = holder.stack ?? [];
  Reflect.set(Error, 'prepareStackTrace', original);
  return frames.map((frame) => frame.getFileName()).find(Boolean) ?? '';
}
