import { memoized } from '../base/memoized.ts';
import type { Outcome } from '../base/results/outcome.ts';
import type { Failure } from '../base/results/result.ts';
import { count } from '../base/text/words.ts';

export interface RepeatedFailure {
  /** The first. It has no stack if an earlier failure showed the same one. */
  failure: Failure;
  files: string[];
}

/** Each failure once, with all the files on which it happened. */
export function failuresAmong(outcomes: readonly Outcome[]): RepeatedFailure[] {
  const byText = new Map<string, RepeatedFailure>();
  const stacks = new Set<string | undefined>();
  for (const { path, result } of outcomes) {
    for (const failure of result.failures ?? []) {
      const first = (): RepeatedFailure => ({
        failure: stacks.has(failure.stack) ? { ...failure, stack: undefined } : failure,
        files: [],
      });
      memoized(byText, keyOf(failure.message, path), first).files.push(path);
      stacks.add(failure.stack);
    }
  }
  return [...byText.values()];
}

/** For a person: the first file on which a failure happened shows it, with the number of the others. */
export function withFailuresFolded(outcomes: readonly Outcome[]): readonly Outcome[] {
  const repeated = failuresAmong(outcomes).filter(({ files }) => files.length > 1);
  const filesByText = new Map(repeated.map(({ failure, files }) => [keyOf(failure.message, files[0]!), files]));
  if (repeated.length === 0) return outcomes;
  return outcomes.map((outcome) => {
    const messages = outcome.result.messages.flatMap((problem) => {
      const files = problem.fatal && filesByText.get(keyOf(problem.message, outcome.path));
      if (!files) return problem;
      const message = `${problem.message}\nThe same happened in ${count(files.length - 1, 'other file')}.`;
      return files[0] === outcome.path ? { ...problem, message } : [];
    });
    return { ...outcome, result: { ...outcome.result, messages } };
  });
}

/** An error often names the file that was being linted. */
function keyOf(message: string, file: string): string {
  return message.replaceAll(file, '');
}
