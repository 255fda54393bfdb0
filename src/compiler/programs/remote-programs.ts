// How a worker thread reaches the Programs in the main thread's checker processes.
import type { MessagePort } from 'node:worker_threads';
import { CheckerStoppedError, messageOf } from '../../base/errors.ts';
import { memoized } from '../../base/memoized.ts';
import { Program } from '../protocol/program.ts';
import type { ProgramRef } from './checker.ts';

export interface RemoteRequest {
  id: number;
  checker: string;
  method: string;
  json: string;
}

type Reply =
  | { kind: 'answer'; id: number; payload: Uint8Array }
  | { kind: 'error'; id: number; message: string; checkerStopped: boolean }
  | { kind: 'release'; program: string };

interface Pending {
  resolve: (payload: Uint8Array) => void;
  reject: (error: Error) => void;
}

/** The worker's end of a port. */
export class RemotePrograms {
  readonly #port: MessagePort;
  readonly #programs = new Map<string, Program>();
  readonly #pending = new Map<number, Pending>();
  #lastId = 0;

  constructor(port: MessagePort) {
    this.#port = port.on('message', (message: Reply) => this.#receive(message));
  }

  programAt(ref: ProgramRef): Program {
    const request = (method: string, json: string): Promise<Uint8Array> =>
      new Promise((resolve, reject) => {
        const id = ++this.#lastId;
        this.#pending.set(id, { resolve, reject });
        this.#port.postMessage({ id, checker: ref.checker, method, json } satisfies RemoteRequest);
      });
    return memoized(this.#programs, keyOf(ref), () => new Program({ request }, ref));
  }

  #receive(message: Reply): void {
    if (message.kind === 'release') {
      this.#programs.delete(message.program);
      return;
    }
    const { resolve, reject } = this.#pending.get(message.id)!;
    this.#pending.delete(message.id);
    if (message.kind === 'answer') resolve(message.payload);
    else reject(message.checkerStopped ? new CheckerStoppedError(message.message) : new Error(message.message));
  }
}

/** The main thread's end of all such ports. */
export class ProgramServer {
  readonly #relay: (request: RemoteRequest) => Promise<Uint8Array>;
  readonly #ports = new Set<MessagePort>();

  constructor(relay: (request: RemoteRequest) => Promise<Uint8Array>) {
    this.#relay = relay;
  }

  serve(port: MessagePort): void {
    this.#ports.add(port);
    port.on('close', () => this.#ports.delete(port));
    port.on('message', (request: RemoteRequest) => void this.#answer(request, port));
  }

  /** Lets the workers drop what they remember of a Program. */
  release(program: ProgramRef): void {
    for (const port of this.#ports) port.postMessage({ kind: 'release', program: keyOf(program) } satisfies Reply);
  }

  async #answer(request: RemoteRequest, port: MessagePort): Promise<void> {
    const { id } = request;
    try {
      const payload = await this.#relay(request);
      port.postMessage({ kind: 'answer', id, payload } satisfies Reply, [payload.buffer as ArrayBuffer]);
    } catch (error) {
      const checkerStopped = error instanceof CheckerStoppedError;
      port.postMessage({ kind: 'error', id, message: messageOf(error), checkerStopped } satisfies Reply);
    }
  }
}

function keyOf({ checker, snapshot }: ProgramRef): string {
  return `${checker}:${snapshot}`;
}
