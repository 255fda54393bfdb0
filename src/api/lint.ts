import { createRequire } from 'node:module';
import type { FileReport } from '../base/results/file-report.ts';
import type { LintOptions } from './options.ts';

interface Loader {
  loadLint(): Promise<(options: LintOptions) => Promise<FileReport[]>>;
}

/** Lints files or a text, and gives what the JSON report holds. Rejects on bad options or a bad config. */
export async function lint(options: LintOptions = {}): Promise<FileReport[]> {
  // Each plugin imports this module, and should not pay for loading the linter again.
  const loader = createRequire(import.meta.url)('#loader') as Loader;
  return (await loader.loadLint())(options);
}
