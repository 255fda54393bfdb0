import type { Encoding } from '../base/files/encoding.ts';
import { shownPath } from '../base/files/paths.ts';
import { contentOf, readContent } from '../base/files/read.ts';
import type { Outcome } from '../base/results/outcome.ts';
import type { Overlay } from '../compiler/protocol/snapshot.ts';
import { failedResult, rejectedResult } from '../engine/failure.ts';
import type { FileToLint } from '../engine/file-to-lint.ts';
import type { Job } from './plan/plan.ts';
import { rejectIfTooDeep } from './workers/deep-files.ts';
import type { Pool } from './workers/pool.ts';

export interface LoadedFile extends FileToLint {
  encoding: Encoding;
}

export interface LoadedJob {
  targets: LoadedFile[];
  /** Files that cannot be linted. */
  rejected: Outcome[];
  /** A notice for each file that is no source code. */
  skipped: string[];
  /** Files that would only slow the checker down or crash it. It is shown an empty text in their place. */
  hidden: string[];
}

export async function loadJob(
  { files }: Job,
  standIns: ReadonlyMap<string, Buffer> | undefined,
  pool: Pool,
): Promise<LoadedJob> {
  const loaded: LoadedJob = { targets: [], rejected: [], skipped: [], hidden: [] };
  for (const { path, settings } of files) {
    const standIn = standIns?.get(path);
    const content = standIn ? contentOf(standIn) : readContent(path);
    if (content.kind === 'text') {
      const target = { path, settings, text: content.text, encoding: content.encoding };
      const result = await rejectIfTooDeep(target, pool);
      if (result) {
        loaded.rejected.push({ path, result });
        loaded.hidden.push(path);
      } else {
        loaded.targets.push(target);
      }
    } else if (content.kind === 'binary') {
      loaded.skipped.push(`${shownPath(path)} was skipped, since it is binary and not source code.`);
      loaded.hidden.push(path);
    } else if (content.kind === 'rejected') {
      loaded.rejected.push({ path, result: rejectedResult(content.message) });
    } else {
      const message = `The file could not be read: ${content.reason}.`;
      loaded.rejected.push({ path, result: failedResult({ ruleId: null, message }) });
    }
  }
  return loaded;
}

/** The texts that the checker cannot read from disk: the stand-ins, and files that are not in UTF-8. */
export function overlayFor(targets: readonly LoadedFile[], standIns: Overlay): Overlay {
  const notInUtf8 = targets.filter(({ encoding }) => encoding.name !== 'utf-8');
  return new Map([...standIns, ...notInUtf8.map(({ path, text }) => [path, text] as const)]);
}
