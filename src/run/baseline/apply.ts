import { UsageError } from '../../base/errors.ts';
import { memoized } from '../../base/memoized.ts';
import type { LintMessage, SuppressedMessage } from '../../base/results/message.ts';
import { compareMessages } from '../../base/results/order.ts';
import { outcomeOf, type Outcome } from '../../base/results/outcome.ts';
import { count } from '../../base/text/words.ts';
import type { Plan, Selection } from '../plan/plan.ts';
import { Baseline, type Comparison } from './baseline.ts';
import { readBaseline } from './file.ts';
import { baselineFileFor } from './lookup.ts';
import { Scope } from './scope.ts';

const PRUNE = '`tslint-ng baseline --prune`';

/** The baselines of one run of `check`. */
export class KnownProblems {
  readonly #selection: Selection;
  readonly #plan: Plan;
  readonly #baselines = new Map<string, Baseline>();
  /** Each pass of fixing asks about each file. */
  readonly #comparisons = new WeakMap<object, Comparison>();

  /** Reads `files` at once, so that a damaged one stops the run before anything is fixed. Throws a `UsageError`. */
  constructor(files: Iterable<string>, selection: Selection, plan: Plan) {
    this.#selection = selection;
    this.#plan = plan;
    for (const file of files) this.#load(file);
  }

  newProblemsOf(outcome: Outcome): LintMessage[] {
    const known = this.#compare(outcome)?.known;
    return outcome.result.messages.filter((message) => !known?.has(message));
  }

  /** Moves the known problems to the suppressed ones. */
  suppress(outcome: Outcome): Outcome {
    const known = [...(this.#compare(outcome)?.known.keys() ?? [])];
    if (known.length === 0) return outcome;
    const { path, text = '', result } = outcome;
    const suppressions: SuppressedMessage['suppressions'] = [{ kind: 'baseline', justification: '' }];
    const suppressed = [...result.suppressed, ...known.map((message) => ({ ...message, suppressions }))];
    const messages = this.newProblemsOf(outcome);
    return outcomeOf({ path, text }, { ...result, messages, suppressed: suppressed.sort(compareMessages) });
  }

  /** A notice if any entries are of problems that are gone. */
  noticesAbout(outcomes: readonly Outcome[]): string[] {
    // Text that is being edited or committed comes and goes.
    if (this.#selection.overlay) return [];
    const scope = new Scope(this.#selection, this.#plan, outcomes);
    const { length } = outcomes.flatMap(
      (outcome) => this.#compare(outcome)?.unmatched.filter(({ rule }) => scope.covers(outcome.path, rule)) ?? [],
    );
    if (length === 0) return [];
    return [
      `The baseline lists ${count(length, 'problem')} that no longer ${length > 1 ? 'occur' : 'occurs'}. Run ${PRUNE}.`,
    ];
  }

  #compare(outcome: Outcome): Comparison | undefined {
    const file = baselineFileFor(outcome.path, this.#plan.folders);
    if (file === undefined) return undefined;
    return memoized(this.#comparisons, outcome.result, () => this.#load(file).compare(outcome));
  }

  #load(path: string): Baseline {
    return memoized(this.#baselines, path, () => {
      const file = readBaseline(path, this.#selection.overlay?.get(path));
      if (file.hasConflict) throw new UsageError(`${path} has a merge conflict. Run ${PRUNE} to resolve it.`);
      return new Baseline(file);
    });
  }
}
