// Runs a bundle from V8's code cache, which saves parsing and compiling it on every start.
import { isAscii } from 'node:buffer';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';
import { threadId } from 'node:worker_threads';
import { attempt } from '../base/errors.ts';

type BundleName = 'cli' | 'worker' | 'typescript';
type MainThread = typeof import('./main-thread.ts');
type Bundle = (module: { exports: unknown }, require: NodeJS.Require, filename: string) => void;

/** The folder that holds this file and the bundles. */
declare const __dirname: string;
declare const BUILD_ID: string;

export async function runCommand(args: readonly string[]): Promise<void> {
  // Most of our code is warm but not hot, and optimising it costs a core that the checker needs.
  // Later versions of V8 have a cheaper tier for such code, and lack the flag.
  if (process.versions.v8.startsWith('11.')) v8.setFlagsFromString('--interrupt-budget=400000');
  const cachedData = readCache('cli');
  const script = compile('cli', cachedData);
  // The cache holds the functions that have run, so it is made after a run that was typical.
  if (!cachedData && args[0] === 'check') process.on('exit', () => attempt(() => writeCaches(script)));
  await (run('cli', script) as MainThread).main(args);
}

let mainThread: MainThread | undefined;

export function loadLint(): ReturnType<MainThread['loadLint']> {
  return (mainThread ??= run('cli', compile('cli', readCache('cli'))) as MainThread).loadLint();
}

export function loadWorker(): unknown {
  return (run('worker', compile('worker', readCache('worker'))) as typeof import('../run/workers/worker.ts')).default;
}

/** The whole of TypeScript 6. Few projects need it, so its cache is made on first use. */
export function loadTypeScript(): unknown {
  const file = path.join(__dirname, 'typescript/lib/typescript.js');
  const cachedData = readCache('typescript');
  const source = `(function (module, require, __filename, __dirname) {${fs.readFileSync(file, 'utf8')}\n})`;
  const script = new vm.Script(source, { filename: file, ...(cachedData && { cachedData }) });
  const module = { exports: {} };
  (script.runInThisContext() as (...args: unknown[]) => void)(module, createRequire(file), file, path.dirname(file));
  if (!cachedData) attempt(() => (fs.accessSync(__dirname, fs.constants.W_OK), writeCache('typescript', script)));
  return module.exports;
}

export function importUrl(url: string): Promise<unknown> {
  return import(url);
}

function bundleFileOf(name: BundleName): string {
  return path.join(__dirname, `${name}.bundle.js`);
}

/** V8 compares only the length of the source, so the name has to tell builds apart. The tag covers V8 and its flags. */
function cacheFileOf(name: BundleName): string {
  return path.join(__dirname, `${name}.${BUILD_ID}.${v8.cachedDataVersionTag()}.v8-cache`);
}

/** Without its cache, a bundle only starts slower. */
function readCache(name: BundleName): Buffer | undefined {
  return attempt(() => fs.readFileSync(cacheFileOf(name)));
}

function compile(name: BundleName, cachedData?: Buffer): vm.Script {
  const bytes = fs.readFileSync(bundleFileOf(name));
  const source = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  return new vm.Script(source, { filename: bundleFileOf(name), ...(cachedData && { cachedData }) });
}

function run(name: BundleName, script: vm.Script): unknown {
  const module = { exports: {} };
  (script.runInThisContext() as Bundle)(module, createRequire(bundleFileOf(name)), bundleFileOf(name));
  return module.exports;
}

function writeCaches(cli: vm.Script): void {
  fs.accessSync(__dirname, fs.constants.W_OK);
  // Which of a worker's functions run depends on the rules and the code, so all of them are compiled.
  v8.setFlagsFromString('--no-lazy');
  const worker = compile('worker');
  v8.setFlagsFromString('--lazy');
  writeCache('worker', worker);
  writeCache('cli', cli);
}

function writeCache(name: BundleName, script: vm.Script): void {
  const draft = `${cacheFileOf(name)}.${process.pid}.${threadId}`;
  try {
    fs.writeFileSync(draft, script.createCachedData());
    fs.renameSync(draft, cacheFileOf(name));
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
