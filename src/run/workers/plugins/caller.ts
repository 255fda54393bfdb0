import { fileURLToPath } from 'node:url';
import type { Callee } from '../../../base/reads/node-calls.ts';

export const OWN_BUNDLE = fileURLToPath(import.meta.url);

const PASSES_ON = /^node:(?:fs|path|os|url|internal\/(?:fs\/|url|util$))/;

/** The file of the code that called a function, where Node's own file and path functions only pass a call on. */
export function callerOf(callee: Callee): string {
  const [prepare, limit]: unknown[] = [Reflect.get(Error, 'prepareStackTrace'), Error.stackTraceLimit];
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Object.assign(Error, { prepareStackTrace: (_: unknown, frames: unknown) => frames, stackTraceLimit: 8 });
  Error.captureStackTrace(holder, callee);
  const files = (holder.stack ?? []).map((frame) => frame.getFileName() ?? '');
  Object.assign(Error, { prepareStackTrace: prepare, stackTraceLimit: limit });
  // Such a function may have been called through one of our own traps.
  const passesOn = (file: string, index: number): boolean =>
    file === '' || PASSES_ON.test(file) || (file === OWN_BUNDLE && PASSES_ON.test(files[index - 1] ?? ''));
  const caller = files.find((file, index) => !passesOn(file, index)) ?? 'node:';
  return caller.startsWith('file:') ? fileURLToPath(caller) : caller;
}
