import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { CheckerStoppedError, messageOf } from '../../base/errors.ts';
import { stallSeconds } from '../../base/limits.ts';
import type { Channel } from './channel.ts';
import { checkerExecutable } from './executable.ts';
import { encodeFrame, FrameKind, FrameReader, type Frame } from './frames.ts';

/** Answers the checker's file system calls, by name. */
export type Callbacks = Readonly<Record<string, (argument: never) => unknown>>;

interface Pending {
  frame: Buffer;
  resolve: (payload: Uint8Array) => void;
  reject: (error: Error) => void;
}

const KEPT_ERROR_OUTPUT = 2000;

const running = new Set<CheckerProcess>();
// A busy checker would notice only after its current answer that its input has closed.
process.on('exit', () => running.forEach((checker) => checker.stop()));

/** One native TypeScript process. It never outlives us. */
export class CheckerProcess implements Channel {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #callbacks: Callbacks;
  /** The first one is under way: a request sent early would be read as the reply to a callback. */
  readonly #pending: Pending[] = [];
  readonly #deadline: NodeJS.Timeout;
  #errorOutput = '';
  #stopped: CheckerStoppedError | undefined;

  constructor(directory: string, callbacks: Callbacks = {}, ignoresCase: boolean = false) {
    this.#callbacks = callbacks;
    const names = Object.keys(callbacks);
    const flags = ['--api', '--cwd', directory, ...(names.length > 0 ? [`--callbacks=${names.join()}`] : [])];
    if (ignoresCase) flags.push('--useCaseSensitiveFileNames=false');
    // Nearly all that a checker allocates stays in use, so collecting as often as Go does by default gains little.
    // Go also samples allocations for a profile, unless told not to.
    const env = { GOGC: '200', GODEBUG: 'memprofilerate=0', ...process.env };
    const child = (this.#child = spawn(checkerExecutable(), flags, { env, windowsHide: true }));
    const reader = new FrameReader();
    child.stdout.on('data', (chunk: Buffer) => {
      try {
        for (const frame of reader.read(chunk)) this.#receive(frame);
      } catch (error) {
        this.stop(messageOf(error));
      }
    });
    child.stderr.on('data', (chunk: Buffer) => {
      this.#errorOutput = (this.#errorOutput + chunk.toString()).slice(0, KEPT_ERROR_OUTPUT);
    });
    // The 'close' that follows a broken pipe says more.
    child.stdin.on('error', () => undefined);
    child.on('error', (error) => this.stop(error.message));
    child.on('close', (code, signal) => {
      const firstLine = this.#errorOutput.trim().split('\n')[0];
      this.stop(
        (signal ? `It was killed by ${signal}.` : `It exited with code ${code}.`) + (firstLine && ` ${firstLine}`),
      );
    });
    this.#deadline = setTimeout(() => {
      if (this.#pending.length > 0) this.stop(`It gave no answer for ${stallSeconds()} seconds.`);
    }, stallSeconds() * 1000).unref();
    running.add(this);
    this.#keepAlive(false);
  }

  get hasStopped(): boolean {
    return this.#stopped !== undefined;
  }

  request(method: string, json: string): Promise<Uint8Array> {
    if (this.#stopped) return Promise.reject(this.#stopped);
    return new Promise((resolve, reject) => {
      const frame = encodeFrame(FrameKind.request, method, json);
      if (this.#pending.push({ frame, resolve, reject }) > 1) return;
      this.#keepAlive(true);
      this.#deadline.refresh();
      this.#child.stdin.write(frame);
    });
  }

  stop(reason: string = 'Its work was done.'): void {
    if (this.#stopped) return;
    this.#stopped = new CheckerStoppedError(`The type checker stopped. ${reason}`);
    this.#child.kill('SIGKILL');
    running.delete(this);
    clearTimeout(this.#deadline);
    this.#keepAlive(false);
    for (const { reject } of this.#pending.splice(0)) reject(this.#stopped);
  }

  #receive({ kind, method, payload }: Frame): void {
    if (this.#stopped) return;
    this.#deadline.refresh();
    if (kind === FrameKind.callback) {
      const result = this.#callbacks[method]!(JSON.parse(payload.toString()) as never);
      this.#child.stdin.write(encodeFrame(FrameKind.callbackResult, method, JSON.stringify(result)));
      return;
    }
    const { resolve, reject } = this.#pending.shift()!;
    if (this.#pending[0]) this.#child.stdin.write(this.#pending[0].frame);
    else this.#keepAlive(false);
    if (kind === FrameKind.result) resolve(payload);
    else reject(new Error(`The type checker could not answer ${method}: ${payload.toString().split('\n')[0]}`));
  }

  /** An idle checker must not keep Node running. */
  #keepAlive(isBusy: boolean): void {
    const { stdin, stdout, stderr } = this.#child;
    for (const handle of [this.#child, stdin, stdout, stderr]) {
      // Under Bun the streams have neither method, and only the process counts.
      (handle as Partial<Socket>)[isBusy ? 'ref' : 'unref']?.();
    }
  }
}
