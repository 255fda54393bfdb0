// Runs the built command in a throwaway folder, as a user would.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../../bin/tslint-ng.js', import.meta.url));

/** A strict tsconfig with no DOM, which loads fast. */
export function tsconfig(compilerOptions = {}, rest = {}) {
  return { compilerOptions: { strict: true, lib: ['esnext'], types: [], ...compilerOptions }, ...rest };
}

/** Without what a surrounding hook, CI job or terminal has set. */
export function cleanEnvironment(more = {}) {
  const kept = Object.entries(process.env).filter(([name]) => !/^(?:GIT_|FORCE_COLOR$|NO_COLOR$)/.test(name));
  return { ...Object.fromEntries(kept), ...more };
}

/** Files are texts, buffers or objects, which are written as JSON. The folder goes when the test ends. */
export function project(files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tslint-ng-test-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const at = (name) => path.join(root, name);

  function write(more) {
    for (const [name, content] of Object.entries(more)) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      fs.writeFileSync(
        at(name),
        typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      );
    }
  }

  function run(args, { cwd = '.', env = {}, input = '' } = {}) {
    const options = { cwd: at(cwd), env: cleanEnvironment(env), input, timeout: 110_000, maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], options);
    return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
  }

  /** `problems` has one `file:line rule` for each message. */
  function check(args = [], options = {}) {
    const result = run(['check', '--format', 'json', ...args], options);
    const report = result.stdout ? JSON.parse(result.stdout) : [];
    const nameOf = ({ filePath }) => path.relative(root, filePath).replaceAll(path.sep, '/');
    const problems = report.flatMap((file) =>
      file.messages.map(({ line, ruleId }) => `${nameOf(file)}:${line} ${ruleId}`),
    );
    return { ...result, report, files: report.map(nameOf), problems };
  }

  write(files);
  return { root, at, write, run, check, read: (name) => fs.readFileSync(at(name), 'utf8') };
}
