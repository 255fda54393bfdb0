import { failedResult, rejectedResult } from '../engine/failure.ts';
import { MAX_FILE_BYTES } from '../engine/limits.ts';
import type { Encoding } from '../files/encoding.ts';
import { shownPath } from '../files/paths.ts';
import { contentOf, readContent } from '../files/read.ts';
import type { Outcome } from './outcome.ts';
import type { Job } from './plan.ts';
import type { Target } from './target.ts';

export interface LoadedTarget extends Target {
  encoding: Encoding;
}

export interface LoadedJob {
  targets: LoadedTarget[];
  /** Files that cannot be linted. */
  rejected: Outcome[];
  /** A notice for each file that is no source code. */
  skipped: string[];
}

export function loadJob({ files }: Job, standIns: ReadonlyMap<string, Buffer> | undefined): LoadedJob {
  const loaded: LoadedJob = { targets: [], rejected: [], skipped: [] };
  for (const { path, settings } of files) {
    const standIn = standIns?.get(path);
    const content = standIn ? contentOf(standIn) : readContent(path);
    if (content.kind === 'text') {
      loaded.targets.push({ path, settings, text: content.text, encoding: content.encoding });
    } else if (content.kind === 'binary') {
      loaded.skipped.push(`${shownPath(path)} was skipped, since it is binary and not source code.`);
    } else if (content.kind === 'too-large') {
      const message = `The file is larger than the limit of ${MAX_FILE_BYTES >> 20} MB. Add it to "ignores".`;
      loaded.rejected.push({ path, result: rejectedResult(message) });
    } else {
      const message = `The file could not be read: ${content.reason}.`;
      loaded.rejected.push({ path, result: failedResult({ ruleId: null, message }) });
    }
  }
  return loaded;
}
