import { canEncode } from '../base/files/encoding.ts';
import { memoized } from '../base/memoized.ts';
import type { LintMessage, TextEdit } from '../base/results/message.ts';
import type { FileResult } from '../base/results/result.ts';
import { bomAfter, withBom, withoutBom } from '../base/text/bom.ts';
import { hashOf } from '../base/text/hash.ts';
import type { Range } from '../base/text/range.ts';
import { listOf } from '../base/text/words.ts';
import { applyEdits, disjointFixes, meet, offsetsAfter, type OffsetMap } from './merge.ts';
import type { FixOptions, LintedFile, Offer } from './model.ts';

/** Tells one rule's edit at one place from all others, in pass after pass. */
interface EditId {
  ruleId: string | null;
  desc: string;
  range: Range;
}

/** What was decided about an edit, so that later passes need not ask or check again. */
interface Decision extends EditId {
  /** The answer to a suggestion. */
  isAccepted?: boolean;
  /** Why it was withheld. */
  reason?: string;
}

/** One pass that changed the file. */
interface Step {
  hashBefore: string;
  ruleIds: string[];
  move: OffsetMap;
}

const idOf = ({ problem, fix, desc }: Offer): EditId => ({ ruleId: problem.ruleId, desc, range: fix.range });
const keyOf = ({ ruleId, desc, range }: EditId): string => `${range[0]} ${range[1]} ${ruleId} ${desc}`;
const hashOfFile = ({ text, encoding }: LintedFile): string => hashOf(withBom(text, encoding.hasBom));
const moved = ([start, end]: Range, { move }: Step): Range => [move(start), move(end)];

/** One file on its way through the passes. */
export class FixingFile {
  readonly path: string;
  /** With the text and the result of the latest pass. */
  current: LintedFile;
  /** Why no further edit is applied. */
  frozen: string | undefined;
  readonly #steps: Step[] = [];
  #decisions = new Map<string, Decision>();

  /** `problemsOf` gives the problems that may be fixed. */
  constructor(
    readonly original: LintedFile,
    readonly problemsOf: (file: LintedFile) => readonly LintMessage[],
  ) {
    this.path = original.path;
    this.current = original;
  }

  /** The automatic fixes that can apply together. */
  fixes(): Offer[] {
    const offers = this.problemsOf(this.current).flatMap((problem) =>
      problem.fix ? this.#offer(problem, problem.fix, '') : [],
    );
    return disjointFixes(offers.filter((offer) => this.#isOpen(offer)));
  }

  /** For each problem, the first suggestion that is accepted, as far as they can apply together. */
  async suggestions(accepts: NonNullable<FixOptions['accepts']>): Promise<Offer[]> {
    const chosen: Offer[] = [];
    for (const problem of this.problemsOf(this.current)) {
      for (const { fix, desc } of problem.suggestions ?? []) {
        const offer = this.#offer(problem, fix, desc);
        const decision = this.#decisionOn(offer);
        if (decision.isAccepted === false) continue;
        if (!this.#isOpen(offer) || chosen.some((other) => meet(other.fix, fix))) break;
        decision.isAccepted ??= await accepts(offer);
        if (!decision.isAccepted) continue;
        chosen.push(offer);
        break;
      }
    }
    return disjointFixes(chosen);
  }

  withhold(offer: Offer, reason: string): void {
    this.#decisionOn(offer).reason = reason;
  }

  /** Other fixes may since have removed what stood in the way. */
  reconsiderWithheld(): void {
    for (const decision of this.#decisions.values()) delete decision.reason;
  }

  apply(offers: readonly Offer[]): void {
    const edits = offers.map(({ fix }) => fix);
    const ruleIds = offers.flatMap(({ problem }) => problem.ruleId ?? []);
    const step = { hashBefore: hashOfFile(this.current), ruleIds, move: offsetsAfter(edits) };
    this.#steps.push(step);
    const { text, encoding } = this.current;
    const hasBom = offers[0]?.hasBom ?? encoding.hasBom;
    this.current = { ...this.current, text: applyEdits(text, edits), encoding: { ...encoding, hasBom } };
    this.#freezeIfInCycle();
    for (const offer of offers) this.#decisions.delete(keyOf(idOf(offer)));
    const kept = [...this.#decisions.values()].map((each) => ({ ...each, range: moved(each.range, step) }));
    this.#decisions = new Map(kept.map((decision) => [keyOf(decision), decision]));
  }

  /** In this and the next, an edit that was withheld has given way to the reason. */
  latestResult(): FileResult {
    return this.#explained(this.current.result, []);
  }

  firstResult(): FileResult {
    return this.#explained(this.original.result, this.#steps);
  }

  /** Stopping where the cycle closes, a second run goes round it once and ends with the same text. */
  #freezeIfInCycle(): void {
    const hash = hashOfFile(this.current);
    const start = this.#steps.findIndex(({ hashBefore }) => hashBefore === hash);
    if (start === -1) return;
    const ruleIds = [...new Set(this.#steps.slice(start).flatMap((step) => step.ruleIds))].sort();
    this.frozen = `the fixes of ${listOf(ruleIds, 'and')} undo each other in this file.`;
  }

  #explained(result: FileResult, laterSteps: readonly Step[]): FileResult {
    // What froze the file kept only the edits of its last text from being applied.
    const frozen = laterSteps.length === 0 ? this.frozen : undefined;
    const messages = result.messages.map((problem): LintMessage => {
      const { fix, ...withoutFix } = problem;
      const reasonAgainst = (edit: TextEdit, desc: string): string | undefined => {
        const offer = this.#offer(problem, edit, desc);
        return this.#reasonAgainst(offer, { ...idOf(offer), range: laterSteps.reduce(moved, offer.fix.range) });
      };
      const againstFix = fix && (frozen ?? reasonAgainst(fix, ''));
      if (againstFix) return { ...withoutFix, fixWithheld: `The fix was withheld: ${againstFix}` };
      const againstSuggestion = problem.suggestions?.map((each) => reasonAgainst(each.fix, each.desc)).find(Boolean);
      if (againstSuggestion) return { ...problem, fixWithheld: `The suggestion was withheld: ${againstSuggestion}` };
      return problem;
    });
    return { ...result, messages };
  }

  #offer(problem: LintMessage, fix: TextEdit, desc: string): Offer {
    return { path: this.path, text: this.current.text, problem, fix: withoutBom(fix), hasBom: bomAfter(fix), desc };
  }

  #isOpen(offer: Offer): boolean {
    return (this.frozen ?? this.#reasonAgainst(offer, idOf(offer))) === undefined;
  }

  #reasonAgainst({ fix, hasBom }: Offer, id: EditId): string | undefined {
    const { encoding } = this.current;
    // In any other encoding, the BOM or its absence is what tells a reader how to decode the file.
    if (hasBom === !encoding.hasBom && encoding.name !== 'utf-8') {
      return `the file's encoding is ${encoding.name}, and only in UTF-8 can the BOM be changed safely.`;
    }
    if (!canEncode(fix.text, encoding)) return `the file's encoding, ${encoding.name}, cannot hold its text.`;
    return this.#decisions.get(keyOf(id))?.reason;
  }

  #decisionOn(offer: Offer): Decision {
    return memoized(this.#decisions, keyOf(idOf(offer)), () => idOf(offer));
  }
}
