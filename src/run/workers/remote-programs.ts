import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { memoized } from '../../base/memoized.ts';
import type { ProgramRef } from '../../compiler/programs/checker.ts';
import { CheckerStoppedError } from '../../compiler/protocol/channel.ts';
import { Program } from '../../compiler/protocol/program.ts';
import { keyOf, type CheckerRequest, type MessageToWorker } from './task.ts';

interface Pending {
  resolve: (payload: Uint8Array) => void;
  reject: (error: Error) => void;
}

/** A worker's way to the Programs of the main thread's checker processes. */
export class RemotePrograms {
  readonly #port: MessagePort;
  readonly #programs = new Map<string, Program>();
  readonly #pending = new Map<number, Pending>();
  #lastId = 0;

  constructor(parent: MessagePort) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1.on('message', (message: MessageToWorker) => this.#receive(message));
    parent.postMessage(port2, [port2]);
  }

  programAt(ref: ProgramRef): Program {
    const request = (method: string, json: string): Promise<Uint8Array> =>
      new Promise((resolve, reject) => {
        const id = ++this.#lastId;
        this.#pending.set(id, { resolve, reject });
        this.#port.postMessage({ id, checker: ref.checker, method, json } satisfies CheckerRequest);
      });
    return memoized(this.#programs, keyOf(ref), () => new Program({ request }, ref));
  }

  #receive(message: MessageToWorker): void {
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
