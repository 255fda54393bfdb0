import path from 'node:path';
import type { Folders } from '../../base/files/folders.ts';
import { memoized } from '../../base/memoized.ts';
import type { Plan, Selection } from '../plan/plan.ts';
import type { KnownProblems } from './apply.ts';

export const BASELINE_NAME = 'tslint-ng.baseline.json';

const nearestByFolder = new WeakMap<Folders, Map<string, string | undefined>>();

/** The nearest one above a file, so that a file's report does not depend on where the command runs. */
export function baselineFileFor(file: string, folders: Folders): string | undefined {
  const nearest = memoized(nearestByFolder, folders, () => new Map<string, string | undefined>());
  return memoized(nearest, path.dirname(file), (folder) => {
    if (folders.hasFile(folder, BASELINE_NAME)) return path.join(folder, BASELINE_NAME);
    return folder === file ? undefined : baselineFileFor(folder, folders);
  });
}

/** `undefined` if no file of the run has a baseline. Throws a `UsageError`. */
export async function knownProblemsFor(selection: Selection, plan: Plan): Promise<KnownProblems | undefined> {
  const files = plan.jobs.flatMap((job) => job.files.flatMap((file) => baselineFileFor(file.path, plan.folders) ?? []));
  if (files.length === 0) return undefined;
  const { KnownProblems } = await import('./apply.ts');
  return new KnownProblems(new Set(files), selection, plan);
}
