import type { DiskAnswers, DiskQuestion } from '../../base/reads/read.ts';

/** Answers the checker's questions about paths. Where it has no answer, or gives `undefined`, the checker asks the disk. */
export type FileSystem = {
  readonly [Question in DiskQuestion]?: (path: string) => DiskAnswers[Question] | undefined;
};

/** One that has a single way to answer each question. */
export function fileSystemOf(
  answer: (kind: DiskQuestion, path: string) => DiskAnswers[DiskQuestion] | undefined,
): FileSystem {
  const kinds = ['content', 'presence', 'target', 'listing'] as const;
  return Object.fromEntries(kinds.map((kind) => [kind, (path: string) => answer(kind, path)]));
}
