// The entry of the main thread's bundle, for the command and for the `lint` function.
import type { runLint } from '../api/run-lint.ts';

export { main } from './main.ts';

export async function loadLint(): Promise<typeof runLint> {
  return (await import('../api/run-lint.ts')).runLint;
}
