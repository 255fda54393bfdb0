import type { Overlay } from '../base/files/overlay.ts';
import { memoized } from '../base/memoized.ts';
import type { TextEdit } from '../base/results/message.ts';
import { firstIndexFrom } from '../base/text/range.ts';
import type { CompilerError } from '../compiler/programs/diagnostics.ts';
import type { NamesOf } from './aliases.ts';
import { findCulprits } from './culprits.ts';
import { applyEdits, inverseOf, offsetsAfter } from './merge.ts';
import type { Candidate } from './model.ts';

/** Finds errors in files, some of which have other texts than now. */
export interface ErrorFinder {
  /** In the files given, or else in all that the changes can reach. */
  errorsWith(changes: Overlay, files?: readonly string[]): Promise<CompilerError[]>;
}

/** The files that the candidates apply to. */
export interface Texts {
  textOf: (path: string) => string;
  namesOf: NamesOf;
}

/**
 * Gives the candidates without which the others add no error, each with an error that it adds.
 * The candidates of each file are in order and do not overlap.
 */
export async function findBreakingFixes(
  candidates: readonly Candidate[],
  texts: Texts,
  errorFinder: ErrorFinder,
): Promise<Map<Candidate, CompilerError>> {
  const trials = new Trials(candidates, texts, errorFinder);
  const withheld = new Map<Candidate, CompilerError>();
  let remaining = candidates;
  while (remaining.length > 0) {
    let added = await trials.errorsAddedBy(remaining);
    if (added.size === 0) break;
    // While these errors are being traced, only their files are checked.
    const files = filesWith([...added.values()]);
    const trial = async (applied: readonly Candidate[]): Promise<Set<string>> =>
      new Set((await trials.errorsAddedBy(applied, files)).keys());
    while (added.size > 0) {
      const culprits = await findCulprits(remaining, [...added.keys()], trial);
      for (const [culprit, key] of culprits) withheld.set(culprit, added.get(key)!);
      remaining = remaining.filter((candidate) => !culprits.has(candidate));
      added = await trials.errorsAddedBy(remaining, files);
    }
  }
  return withheld;
}

/** About a module that an import names. A fix that splits the import in two repeats such an error, and adds none. */
const ABOUT_A_MODULE = new Set([2306, 2307, 2580, 2591, 2792, 2834, 2835, 5097, 7016]);

/** Tells the errors that some of the candidates add from those that were there before. */
class Trials {
  readonly #allEdits: ReadonlyMap<string, TextEdit[]>;
  readonly #texts: Texts;
  readonly #errorFinder: ErrorFinder;
  readonly #oldErrors = new Map<string, CompilerError[]>();

  constructor(candidates: readonly Candidate[], texts: Texts, errorFinder: ErrorFinder) {
    this.#texts = texts;
    this.#errorFinder = errorFinder;
    this.#allEdits = this.#editsByFile(candidates);
  }

  /** By a key that is the same for one error in every trial. Offsets are those of the unfixed texts. */
  async errorsAddedBy(applied: readonly Candidate[], files?: readonly string[]): Promise<Map<string, CompilerError>> {
    if (applied.length === 0) return new Map();
    const { textOf } = this.#texts;
    const edits = [...this.#editsByFile(applied)];
    const changes = new Map(edits.map(([path, own]) => [path, applyEdits(textOf(path), own)]));
    const undo = new Map(edits.map(([path, own]) => [path, offsetsAfter(inverseOf(textOf(path), own))]));
    const errors = (await this.#errorFinder.errorsWith(changes, files)).map((error) => {
      return { ...error, offset: undo.get(error.file)?.(error.offset) ?? error.offset };
    });
    const old = await this.#oldErrorsIn(filesWith(errors));
    const repeatable = new Set(old.filter(({ code }) => ABOUT_A_MODULE.has(code)).map(wordingOf));
    // An old error may now be worded differently, or have moved with the code.
    const [elsewhere, gone] = unmatched(errors, old, this.#keyOf);
    const added = unmatched(elsewhere, gone, wordingOf)[0].filter((error) => !repeatable.has(wordingOf(error)));
    return new Map(added.map((error) => [this.#keyOf(error), error]));
  }

  /** All places within an edit count as its start. */
  readonly #keyOf = ({ file, code, offset }: CompilerError): string => {
    const edits = this.#allEdits.get(file) ?? [];
    const range = edits[firstIndexFrom(edits, offset + 1) - 1]?.range;
    return `${file}:${code}:${range && offset <= range[1] ? range[0] : offset}`;
  };

  async #oldErrorsIn(files: readonly string[]): Promise<CompilerError[]> {
    const unknown = files.filter((file) => !this.#oldErrors.has(file));
    for (const file of unknown) this.#oldErrors.set(file, []);
    for (const error of await this.#errorFinder.errorsWith(new Map(), unknown))
      this.#oldErrors.get(error.file)?.push(error);
    return files.flatMap((file) => this.#oldErrors.get(file)!);
  }

  #editsByFile(candidates: readonly Candidate[]): Map<string, TextEdit[]> {
    const edits = new Map<string, TextEdit[]>();
    for (const { path, fix } of candidates) {
      for (const name of this.#texts.namesOf(path)) memoized(edits, name, () => []).push(fix);
    }
    return edits;
  }
}

function wordingOf({ file, text }: CompilerError): string {
  return `${file}:${text}`;
}

function filesWith(errors: readonly CompilerError[]): string[] {
  return [...new Set(errors.map(({ file }) => file))];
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
