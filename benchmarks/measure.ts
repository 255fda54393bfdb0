import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { watchTreeMemory } from './tree-memory.ts';
import { scratchFolder } from './work-folder.ts';

export interface Command {
  nodeArguments: string[];
  env?: Record<string, string>;
}

export interface Cost {
  seconds: number;
  peakBytes: number | undefined;
}

export interface Execution extends Cost {
  /** The exit code, or the signal that ended the process. */
  status: number | string;
  stdout: string;
  stderr: string;
}

/** Runs a Node script to its end. Output goes to files, so that reading it takes no time from the script. */
export async function measure({ nodeArguments, env }: Command, cwd: string): Promise<Execution> {
  const folder = scratchFolder();
  const stdoutFile = path.join(folder, 'stdout');
  const stderrFile = path.join(folder, 'stderr');
  const descriptors = [fs.openSync(stdoutFile, 'w'), fs.openSync(stderrFile, 'w')];

  const start = performance.now();
  const child = spawn(process.execPath, nodeArguments, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', ...descriptors],
  });
  const stopWatching = child.pid === undefined ? undefined : watchTreeMemory(child.pid);
  const stopChild = (): boolean => child.kill();
  process.prependListener('exit', stopChild);
  const [code, signal] = (await once(child, 'exit')) as [number | null, string];
  const seconds = (performance.now() - start) / 1000;
  const peakBytes = stopWatching?.();
  process.off('exit', stopChild);

  for (const descriptor of descriptors) fs.closeSync(descriptor);
  const stdout = fs.readFileSync(stdoutFile, 'utf8');
  const stderr = fs.readFileSync(stderrFile, 'utf8');
  fs.rmSync(folder, { recursive: true });
  return { seconds, peakBytes, status: code ?? signal, stdout, stderr };
}

/** Runs a Node script untimed, and gives what it prints. Throws unless it ends with one of the statuses. */
export function outputOf(nodeArguments: readonly string[], cwd: string, statuses: readonly number[] = [0, 1]): string {
  const options = { cwd, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, nodeArguments, options);
  if (!statuses.includes(status ?? -1)) throw new Error(`${nodeArguments.join(' ')} exited with ${status}\n${stderr}`);
  return stdout;
}
