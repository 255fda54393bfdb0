import type { DiskAnswers, DiskQuestion, DiskReader } from '../../base/reads/read.ts';

/** Answers the checker's questions about paths. */
export type FileSystem = DiskReader;

/** One that has a single way to answer each question. */
export function fileSystemOf(
  answer: (kind: DiskQuestion, path: string) => DiskAnswers[DiskQuestion] | undefined,
): FileSystem {
  const kinds = ['content', 'presence', 'target', 'listing'] as const;
  return Object.fromEntries(kinds.map((kind) => [kind, (path: string) => answer(kind, path)]));
}
