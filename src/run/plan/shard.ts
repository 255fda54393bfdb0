import { relativePath } from '../../base/files/paths.ts';
import { compareText } from '../../base/text/words.ts';
import type { Job } from './plan.ts';

export interface Shard {
  /** From 1. */
  index: number;
  total: number;
}

/**
 * The jobs of one shard. Each project, the largest first, goes to the shard that has the fewest files so far.
 * Files are counted, not measured, since their sizes differ with a checkout's line ends.
 */
export function jobsOfShard(jobs: readonly Job[], { index, total }: Shard, cwd: string): Job[] {
  // Files that only borrow a tsconfig's options stay with its project.
  const nameOf = ({ project }: Job): string => relativePath(cwd, project.origin ?? project.file);
  const sizes = new Map<string, number>();
  for (const job of jobs) sizes.set(nameOf(job), (sizes.get(nameOf(job)) ?? 0) + job.files.length);

  const loads = Array.from({ length: Math.min(total, sizes.size) }, () => 0);
  const own = new Set<string>();
  for (const [name, size] of [...sizes].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))) {
    const lightest = loads.indexOf(Math.min(...loads));
    loads[lightest]! += size;
    if (lightest === index - 1) own.add(name);
  }
  return jobs.filter((job) => own.has(nameOf(job)));
}
