// Runs a bundle from V8's code cache, which saves parsing and compiling it on every start.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';
import { isMainThread } from 'node:worker_threads';

type Bundle = (module: { exports: unknown }, require: NodeJS.Require, filename: string) => void;

export const BUNDLES = ['cli', 'worker'] as const;

/** The folder that holds this file and the bundles. */
declare const __dirname: string;
declare const BUILD_ID: string;

export function load(name: (typeof BUNDLES)[number]): unknown {
  const filename = path.join(__dirname, `${name}.bundle.cjs`);
  const cachedData = attempt(() => fs.readFileSync(cacheFileOf(name)));
  // Changing V8's flags is safe only while no worker runs.
  if (!cachedData && isMainThread) attempt(writeCaches);
  const script = new vm.Script(sourceOf(name), { filename, ...(cachedData && { cachedData }) });
  const module = { exports: {} };
  (script.runInThisContext() as Bundle)(module, createRequire(filename), filename);
  return module.exports;
}

function sourceOf(name: string): string {
  return `(function (module, require, __filename) {${fs.readFileSync(path.join(__dirname, `${name}.bundle.cjs`), 'utf8')}\n})`;
}

/** V8 compares only the length of the source, so the name has to tell builds apart. The tag covers V8 and its flags. */
function cacheFileOf(name: string): string {
  return path.join(__dirname, `${name}.${BUILD_ID}.${v8.cachedDataVersionTag()}.v8-cache`);
}

function writeCaches(): void {
  fs.accessSync(__dirname, fs.constants.W_OK);
  for (const name of BUNDLES.toReversed()) {
    v8.setFlagsFromString('--no-lazy');
    const script = new vm.Script(sourceOf(name), { filename: path.join(__dirname, `${name}.bundle.cjs`) });
    v8.setFlagsFromString('--lazy');
    const draft = `${cacheFileOf(name)}.${process.pid}`;
    fs.writeFileSync(draft, script.createCachedData());
    fs.renameSync(draft, cacheFileOf(name));
  }
}

/** Without its cache, a bundle only starts slower. */
function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
