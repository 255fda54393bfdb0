import os from 'node:os';

export interface Capacity {
  threads: number;
  /** Native processes. Each checks on one thread and holds one Program at a time. */
  checkers: number;
  /** Several, so that a worker parses the next file while the checker answers for another. */
  filesPerThread: number;
  /** Beyond three files, only small ones join: large trees that wait are what the garbage collector spends its time on. */
  bytesPerThread: number;
}

/** With fewer, a further thread does not earn back its start. */
const FILES_FOR_A_THREAD = 25;

/** A worker and its checker keep about two cores busy between them, their garbage collectors included. */
export function capacityFor(fileCount: number, threads: number | undefined): Capacity {
  const pairs = Math.max(1, Math.floor(os.availableParallelism() / 2));
  const chosen = threads ?? Math.min(pairs, Math.ceil(fileCount / FILES_FOR_A_THREAD));
  const bounded = Math.max(1, Math.min(chosen, fileCount));
  return {
    threads: bounded,
    checkers: Math.min(bounded, pairs),
    filesPerThread: 16,
    bytesPerThread: 300_000,
  };
}
