import { fileURLToPath } from 'node:url';
import type { MessagePort } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { messageOf } from '../../base/errors.ts';
import { stallSeconds, WORKER_STACK_MB } from '../../base/limits.ts';
import type { ProgramRef } from '../../compiler/programs/checker.ts';
import { CheckerStoppedError } from '../../compiler/protocol/channel.ts';
import type { Capacity } from './capacity.ts';
import { keyOf, type CheckerRequest, type MessageToWorker, type Task, type TaskResult } from './task.ts';

export type Relay = (request: CheckerRequest) => Promise<Uint8Array>;

/** The worker threads. They start on first use, and reach the checkers through `relay`. */
export class Pool {
  readonly #capacity: Capacity;
  readonly #relay: Relay;
  readonly #ports = new Set<MessagePort>();
  /** The rejecter of each running task. */
  readonly #running = new Set<(error: Error) => void>();
  #workers: Promise<Piscina<Task, TaskResult>> | undefined;
  #watchdog: NodeJS.Timeout | undefined;
  #openRequests = 0;

  constructor(capacity: Capacity, relay: Relay) {
    this.#capacity = capacity;
    this.#relay = relay;
  }

  start(): Promise<Piscina<Task, TaskResult>> {
    return (this.#workers ??= this.#create());
  }

  /** Rejects if the worker dies or stalls. */
  async run(task: Task): Promise<TaskResult> {
    const workers = await this.start();
    this.#watchdog?.refresh();
    return new Promise((resolve, reject) => {
      this.#running.add(reject);
      void workers
        .run(task)
        .then(resolve, (error: unknown) => reject(new Error(`Its worker thread stopped: ${messageOf(error)}`)))
        .finally(() => this.#running.delete(reject));
    });
  }

  /** Lets the workers drop what they remember of a Program. */
  release(program: ProgramRef): void {
    for (const port of this.#ports)
      port.postMessage({ kind: 'release', program: keyOf(program) } satisfies MessageToWorker);
  }

  async close(): Promise<void> {
    const workers = this.#workers;
    this.#workers = undefined;
    clearTimeout(this.#watchdog);
    await (await workers)?.destroy();
  }

  async #create(): Promise<Piscina<Task, TaskResult>> {
    const { Piscina } = await import('piscina');
    const workers = new Piscina<Task, TaskResult>({
      filename: fileURLToPath(new URL('worker.cjs', import.meta.url)),
      minThreads: 1,
      maxThreads: this.#capacity.threads,
      idleTimeout: Infinity,
      concurrentTasksPerWorker: this.#capacity.filesPerThread,
      // A worker that sleeps on an atomic would not hear the checker's answers.
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits: { stackSizeMb: WORKER_STACK_MB, maxYoungGenerationSizeMb: 96 },
    });
    workers.on('message', (port: MessagePort) => this.#serve(port));
    // A worker that fails to start is not replaced, and tasks would wait for it for ever.
    workers.on('error', (error) => this.#abandon(`Its worker thread stopped: ${messageOf(error)}`));
    this.#watchdog = setTimeout(() => this.#checkProgress(), stallSeconds() * 1000);
    return workers;
  }

  #serve(port: MessagePort): void {
    this.#ports.add(port);
    port.on('close', () => this.#ports.delete(port));
    port.on('message', (request: CheckerRequest) => void this.#answer(request, port));
  }

  async #answer(request: CheckerRequest, port: MessagePort): Promise<void> {
    const { id } = request;
    this.#openRequests++;
    try {
      const payload = await this.#relay(request);
      port.postMessage({ kind: 'answer', id, payload } satisfies MessageToWorker, [payload.buffer as ArrayBuffer]);
    } catch (error) {
      const checkerStopped = error instanceof CheckerStoppedError;
      port.postMessage({ kind: 'error', id, message: messageOf(error), checkerStopped } satisfies MessageToWorker);
    }
    this.#openRequests--;
    this.#watchdog?.refresh();
  }

  #checkProgress(): void {
    // A checker that does not answer has a deadline of its own.
    if (this.#running.size === 0 || this.#openRequests > 0) return;
    this.#abandon(`It made no progress for ${stallSeconds()} seconds.`);
  }

  /** Fails all running tasks. The next one starts new workers. */
  #abandon(reason: string): void {
    for (const reject of this.#running) reject(new Error(reason));
    void this.close();
  }
}
