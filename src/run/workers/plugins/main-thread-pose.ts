import { syncBuiltinESMExports } from 'node:module';
import workerThreads from 'node:worker_threads';

/** Plugins were written for ESLint's main thread. Some take `workerData` for their own, and what they print is no report. */
export function poseAsMainThread(print: (text: string) => void): void {
  Object.assign(workerThreads, { isMainThread: true, parentPort: null, workerData: null, threadId: 0 });
  syncBuiltinESMExports();
  for (const stream of [process.stdout, process.stderr]) {
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      print(Buffer.from(chunk).toString());
      const done = rest.at(-1);
      if (typeof done === 'function') process.nextTick(done);
      return true;
    };
  }
}
