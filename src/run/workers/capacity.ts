import os from 'node:os';

/** With fewer, a further thread does not earn back its start. */
const FILES_FOR_A_THREAD = 25;

/** A worker and its checker keep about two cores busy between them, their garbage collectors included. */
export function mostCheckers(): number {
  return Math.max(1, Math.floor(os.availableParallelism() / 2));
}

/** `chosen` is the user's number. Where no checker is busy, its core goes to a further worker. */
export function threadsFor(fileCount: number, isCheckerBusy: boolean, chosen: number | undefined): number {
  const most = isCheckerBusy ? mostCheckers() : os.availableParallelism();
  return Math.max(1, Math.min(chosen ?? Math.min(most, Math.ceil(fileCount / FILES_FOR_A_THREAD)), fileCount));
}
