import { fileURLToPath } from 'node:url';
import type { Piscina } from 'piscina';
import { messageOf } from '../../base/errors.ts';
import { WORKER_STACK_MB } from '../../base/limits.ts';
import type { Reply, Task, WorkerMessage } from './task.ts';

export interface ThreadEvents {
  onMessage(message: WorkerMessage): void;
  /** The worker has died, and has lost all that it had loaded. */
  onStop(): void;
}

/** One worker thread. It has a pool of its own, so that a task can be sent to a certain thread. */
export class Thread {
  /** The rejecter of each running task. */
  readonly #running = new Set<(error: Error) => void>();
  readonly #pool: Promise<Piscina<Task, Reply>>;

  constructor(events: ThreadEvents) {
    this.#pool = import('piscina').then(({ Piscina }) => {
      const pool = new Piscina<Task, Reply>({
        filename: fileURLToPath(new URL('worker.cjs', import.meta.url)),
        minThreads: 1,
        maxThreads: 1,
        idleTimeout: Infinity,
        concurrentTasksPerWorker: Number.MAX_SAFE_INTEGER,
        // A worker that sleeps on an atomic would not hear the checker's answers.
        atomics: 'disabled',
        recordTiming: false,
        resourceLimits: { stackSizeMb: WORKER_STACK_MB, maxYoungGenerationSizeMb: 96 },
      });
      pool.on('message', (message: WorkerMessage) => events.onMessage(message));
      // A worker that fails to start is not replaced, and tasks would wait for it for ever.
      pool.on('error', (error) => {
        events.onStop();
        void this.stop(`Its worker thread stopped: ${messageOf(error)}`);
      });
      return pool;
    });
  }

  get load(): number {
    return this.#running.size;
  }

  /** Rejects if the worker dies or is stopped. */
  run(task: Task): Promise<Reply> {
    const moved = task.kind === 'lint' && task.tree ? [task.tree.bytes.buffer as ArrayBuffer] : [];
    return new Promise((resolve, reject) => {
      this.#running.add(reject);
      void this.#pool
        .then((pool) => pool.run(task, { transferList: 'port' in task ? [task.port] : moved }))
        .finally(() => this.#running.delete(reject))
        .then(resolve, (error: unknown) => reject(new Error(`Its worker thread stopped: ${messageOf(error)}`)));
    });
  }

  /** Running tasks fail with the reason. */
  async stop(reason: string = 'Its worker thread was no longer needed.'): Promise<void> {
    for (const reject of this.#running) reject(new Error(reason));
    await (await this.#pool).destroy();
  }
}
