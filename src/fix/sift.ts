import { memoized } from '../memoized.ts';
import type { CompilerError } from '../types/native/inspect.ts';
import type { Overlay } from '../types/native/snapshot.ts';
import { findCulprits } from './culprits.ts';
import { applyEdits, inverseOf, offsetAfter } from './merge.ts';
import type { Candidate } from './model.ts';

/** Finds errors in files, some of which have other texts than now. */
export interface Judge {
  /** In the files given, or else in all that the changes can reach. */
  errorsWith(changes: Overlay, files?: readonly string[]): Promise<CompilerError[]>;
}

/** The candidates of each file are in order and do not overlap. */
export function editsByFile(candidates: readonly Candidate[]): Map<string, Candidate['fix'][]> {
  const edits = new Map<string, Candidate['fix'][]>();
  for (const { path, fix } of candidates) memoized(edits, path, () => []).push(fix);
  return edits;
}

export function changesOf(candidates: readonly Candidate[], textOf: (path: string) => string): Map<string, string> {
  return new Map([...editsByFile(candidates)].map(([path, edits]) => [path, applyEdits(textOf(path), edits)]));
}

/** Gives the candidates without which the others add no error, each with an error that it adds. */
export async function sift(
  candidates: readonly Candidate[],
  textOf: (path: string) => string,
  judge: Judge,
): Promise<Map<Candidate, CompilerError>> {
  const allEdits = editsByFile(candidates);
  const oldErrors = new Map<string, CompilerError[]>();
  /** The same for one error in every trial: its place is that in the unfixed text, or the start of an edit there. */
  const keyOf = ({ file, code, offset }: CompilerError): string => {
    const edit = allEdits.get(file)?.find(({ range }) => range[0] <= offset && offset <= range[1]);
    return `${file}:${code}:${edit?.range[0] ?? offset}`;
  };

  async function addedBy(
    applied: readonly Candidate[],
    files?: readonly string[],
  ): Promise<Map<string, CompilerError>> {
    const undo = new Map([...editsByFile(applied)].map(([path, edits]) => [path, inverseOf(textOf(path), edits)]));
    const errors = (await judge.errorsWith(changesOf(applied, textOf), files)).map((error) => {
      return { ...error, offset: offsetAfter(undo.get(error.file) ?? [], error.offset) };
    });
    const failing = [...new Set(errors.map(({ file }) => file))];
    const unknown = failing.filter((file) => !oldErrors.has(file));
    for (const file of unknown) oldErrors.set(file, []);
    for (const old of unknown.length > 0 ? await judge.errorsWith(new Map(), unknown) : [])
      oldErrors.get(old.file)?.push(old);
    const old = failing.flatMap((file) => oldErrors.get(file)!);
    // An old error may now be worded differently, or have moved with the code.
    const [moved, gone] = unmatched(errors, old, keyOf);
    const [added] = unmatched(moved, gone, ({ file, text }) => `${file}:${text}`);
    return new Map(added.map((error) => [keyOf(error), error]));
  }

  const withheld = new Map<Candidate, CompilerError>();
  let remaining = candidates;
  /** While known errors are being traced, only their files are checked. */
  let focus: string[] | undefined;
  while (remaining.length > 0) {
    const added = await addedBy(remaining, focus);
    if (added.size === 0 && !focus) break;
    focus = added.size === 0 ? undefined : [...new Set([...added.values()].map(({ file }) => file))];
    if (!focus) continue;
    const trial = async (applied: readonly Candidate[]): Promise<Set<string>> =>
      new Set((await addedBy(applied, focus)).keys());
    for (const [culprit, key] of await findCulprits(remaining, [...added.keys()], trial))
      withheld.set(culprit, added.get(key)!);
    remaining = remaining.filter((candidate) => !withheld.has(candidate));
  }
  return withheld;
}

/** What is left of two lists once items with equal keys are paired off. */
function unmatched<Item>(
  left: readonly Item[],
  right: readonly Item[],
  keyOf: (item: Item) => string,
): [Item[], Item[]] {
  const waiting = new Map<string, Item[]>();
  for (const item of right) memoized(waiting, keyOf(item), () => []).push(item);
  const alone = left.filter((item) => waiting.get(keyOf(item))?.pop() === undefined);
  return [alone, [...waiting.values()].flat()];
}
