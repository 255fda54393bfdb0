// A plugin's results can be cached only as far as we know what they depend on, so a worker logs what its code reads.
import childProcess from 'node:child_process';
import Module from 'node:module';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import workerThreads from 'node:worker_threads';
import { isInNodeModules, isInside } from '../../../base/files/paths.ts';
import { listenToReads, unheard, whenHeard, type Callee } from '../../../base/reads/node-calls.ts';
import { Recorder } from '../../../base/reads/recorder.ts';
import { takeModulesReadByHooks } from '../../../compiler/classic/redirect.ts';
import type { Access } from '../task.ts';
import { callerOf, OWN_BUNDLE } from './caller.ts';
import { readsToResolve } from './resolution-reads.ts';

const OWN_FOLDER = path.dirname(OWN_BUNDLE);

/** Node reads these for each module that it loads. */
const READ_BY_NODE = /^(?:WATCH_REPORT_DEPENDENCIES|NODE_V8_COVERAGE)$/;

/** There is one for a thread, since it changes what Node's own modules do there. */
export class AccessLog {
  /** The main file of the plugin whose code is running. */
  plugin: string | undefined;
  /** While a plugin loads, our own reads count too: we read on its behalf. */
  isLoading = false;
  readonly #recorder = new Recorder();
  readonly #logged = new Set<string>();
  #accesses: Access[] = [];

  constructor(cwd: () => string) {
    listenToReads((kind, file, callee, isRelative) => {
      this.#log(kind, file, callee);
      if (isRelative) this.#log('cwd', cwd(), callee);
    });
    this.#watchEnvironment(cwd);
    this.#watchResolutions();
    for (const name of Object.keys(childProcess).filter((key) => /^(?:exec|fork|spawn)/.test(key))) {
      this.#watchUnseen(childProcess, name);
    }
    this.#watchUnseen(workerThreads, 'Worker');
    this.#watchUnseen(process, 'dlopen');
    syncBuiltinESMExports();
  }

  /** Those since the last call. */
  take(): Access[] {
    this.logHookedModules();
    const accesses = this.#accesses;
    this.#accesses = [];
    return accesses;
  }

  logHookedModules(): void {
    for (const file of takeModulesReadByHooks()) unheard(() => this.#add('content', file, file, true));
  }

  /** For a rule that gets the working folder from us. */
  logCwd(cwd: string): void {
    this.#add('cwd', cwd, this.plugin ?? '', false);
  }

  #log(kind: Access['what']['kind'], name: string, callee: Callee, addon?: string): void {
    // Looking at the stack costs more than most calls do.
    if (this.plugin !== undefined && this.#logged.has(`${this.plugin}\0${kind} ${name}`)) return;
    const isAboutPath = kind !== 'cwd' && kind !== 'variable' && kind !== 'unseen';
    // A plugin loads thousands of installed modules. Where their links lead follows from the installed packages.
    if (
      this.isLoading &&
      isAboutPath &&
      isInNodeModules(name) &&
      (kind === 'target' || /\.(?:[cm]?js|json)$/.test(name))
    ) {
      if (kind !== 'target') this.#add(kind, name, name, kind === 'content');
      return;
    }
    const caller = callerOf(callee);
    if (caller.startsWith('node:') && kind !== 'unseen') {
      // Of Node's own work, only the modules that it loads matter. The main thread adds what led to them.
      if (kind === 'content') this.#add(kind, name, name, true);
    } else if (isOfTranspiler(caller) || (caller === OWN_BUNDLE && this.isLoading)) {
      if (isAboutPath) this.#add(kind, name, name, kind === 'content');
    } else if (caller !== OWN_BUNDLE) {
      this.#add(kind, name, addon ?? caller, false);
    }
  }

  #add(kind: Access['what']['kind'], name: string, by: string, isModule: boolean): void {
    const key = `${this.plugin ?? by}\0${kind} ${name}`;
    if (this.#logged.has(key)) return;
    this.#logged.add(key);
    // The cache knows our own build.
    if (isModule && (isInside(OWN_FOLDER, name) || isOfTranspiler(name))) return;
    const what = kind === 'unseen' ? { kind } : kind === 'cwd' ? { kind, name } : this.#recorder.note(kind, name);
    this.#accesses.push({ what, plugin: this.plugin, by, isModule });
  }

  #watchEnvironment(cwd: () => string): void {
    const log = (name: string | symbol, callee: Callee): void => {
      if (typeof name === 'string' && !READ_BY_NODE.test(name)) whenHeard(() => this.#log('variable', name, callee));
    };
    const get = (env: object, name: string | symbol): unknown => (log(name, get), Reflect.get(env, name));
    const has = (env: object, name: string | symbol): boolean => (log(name, has), name in env);
    // A variable that a plugin sets is no input, and would differ from the main thread's.
    const set = (env: object, name: string | symbol, value: unknown): boolean => {
      unheard(() => this.#recorder.note('variable', String(name)));
      return Reflect.set(env, name, value);
    };
    process.env = new Proxy(process.env, { get, has, set }) as NodeJS.ProcessEnv;
    // The session's folder need not be the process's.
    const currentFolder = (): string => (whenHeard(() => this.#log('cwd', cwd(), currentFolder)), cwd());
    process.cwd = currentFolder;
  }

  #watchUnseen(owner: object, name: string): void {
    const apply = (target: Callee, self: unknown, args: unknown[]): unknown => {
      whenHeard(() => this.#log('unseen', '', apply, name === 'dlopen' ? String(args[1]) : undefined));
      return Reflect.apply(target, self, args);
    };
    const construct = (target: Callee, args: unknown[], newTarget: Callee): object => {
      whenHeard(() => this.#log('unseen', '', construct));
      return Reflect.construct(target, args, newTarget) as object;
    };
    Reflect.set(owner, name, new Proxy(Reflect.get(owner, name) as object, { apply, construct }));
  }

  /** Node resolves with calls that `node:fs` does not see. */
  #watchResolutions(): void {
    const resolve = Reflect.get(Module, '_resolveFilename') as Callee;
    Reflect.set(
      Module,
      '_resolveFilename',
      (...args: [string, { filename?: string }?, boolean?, { paths?: string[] }?]) => {
        const [specifier, parent, , options] = args;
        const from = parent?.filename;
        const isOfPlugin = from !== undefined && !isInside(OWN_FOLDER, from) && !Module.isBuiltin(specifier);
        // What installed packages import of each other follows from the packages, and is by far the most.
        if (isOfPlugin && !(this.isLoading && isInNodeModules(from) && !options?.paths)) {
          whenHeard(() => {
            const reads = readsToResolve(specifier, options?.paths ?? [path.dirname(from)]);
            for (const [kind, name] of reads) this.#add(kind, name, from, false);
          });
        }
        return Reflect.apply(resolve, Module, args) as unknown;
      },
    );
  }
}

function isOfTranspiler(file: string): boolean {
  return /[\\/]node_modules[\\/]jiti[\\/]/.test(file);
}
