import { hashOf } from '../cache/store.ts';
import type { LintMessage, TextEdit } from '../engine/message.ts';
import type { FileResult } from '../engine/result.ts';
import { canEncode } from '../files/encoding.ts';
import { applyEdits, disjointFixes, offsetAfter } from './merge.ts';
import type { FixOptions, LintedFile, Offer } from './model.ts';

/** What was decided about one rule's edit at one place, so that later passes need not ask or check again. */
interface Decision {
  ruleId: string | null;
  desc: string;
  offset: number;
  isDeclined?: true;
  isAccepted?: true;
  /** Why it was withheld. */
  reason?: string;
}

/** One file on its way through the passes. */
export class FixingFile {
  /** With the text and the result of the latest pass. */
  current: LintedFile;
  /** Why no further edit is applied. */
  frozen: string | undefined;
  readonly #seenTexts = new Set<string>();
  #decisions: Decision[] = [];

  constructor(readonly original: LintedFile) {
    this.current = original;
  }

  /** The automatic fixes that can apply together. */
  fixes(): Offer[] {
    const offers = this.current.result.messages.flatMap((problem) =>
      problem.fix ? this.#offer(problem, problem.fix) : [],
    );
    return disjointFixes(offers.filter((offer) => this.#isOpen(offer)));
  }

  /** For each problem, the first suggestion that is accepted, as far as they can apply together. */
  async suggestions(accepts: NonNullable<FixOptions['accepts']>): Promise<Offer[]> {
    const chosen: Offer[] = [];
    for (const problem of this.current.result.messages) {
      for (const { fix, desc } of problem.suggestions ?? []) {
        const offer = this.#offer(problem, fix, desc);
        const earlier = this.#decisionOn(offer);
        if (earlier?.isDeclined) continue;
        if (!this.#isOpen(offer) || chosen.some((other) => disjointFixes([other, offer]).length < 2)) break;
        const isAccepted = earlier?.isAccepted ?? (await accepts(offer));
        this.#decide(offer, isAccepted ? { isAccepted } : { isDeclined: true });
        if (isAccepted && chosen.push(offer)) break;
      }
    }
    return disjointFixes(chosen);
  }

  withhold(offer: Offer, reason: string): void {
    this.#decide(offer, { reason });
  }

  /** Other fixes may since have removed what stood in the way. */
  reconsiderWithheld(): void {
    for (const decision of this.#decisions) delete decision.reason;
  }

  apply(offers: readonly Offer[]): void {
    const edits = offers.map(({ fix }) => fix);
    const text = applyEdits(this.current.text, edits);
    this.#seenTexts.add(hashOf(this.current.text));
    // Stopping where the cycle closes, a second run goes round it once and ends with the same text.
    if (this.#seenTexts.has(hashOf(text)))
      this.frozen = 'fixes in this file undo each other. Its rules are in conflict.';
    this.current = { ...this.current, text };
    const applied = new Set(offers.map((offer) => this.#decisionOn(offer)));
    this.#decisions = this.#decisions
      .filter((decision) => !applied.has(decision))
      .map((decision) => ({ ...decision, offset: offsetAfter(edits, decision.offset) }));
  }

  /** The latest result, in which an edit that was withheld has given way to the reason. */
  result(): FileResult {
    const explained = (problem: LintMessage): LintMessage => {
      const { fix, ...rest } = problem;
      const reason = fix && this.#reasonAgainst(this.#offer(problem, fix));
      if (reason) return { ...rest, fixWithheld: `The fix was withheld: ${reason}` };
      const reasons = problem.suggestions?.map(
        (each) => this.#decisionOn(this.#offer(problem, each.fix, each.desc))?.reason,
      );
      const first = reasons?.find(Boolean);
      return first ? { ...problem, fixWithheld: `The suggestion was withheld: ${first}` } : problem;
    };
    return { ...this.current.result, messages: this.current.result.messages.map(explained) };
  }

  #offer(problem: LintMessage, fix: TextEdit, desc: string = ''): Offer {
    return { path: this.current.path, text: this.current.text, problem, fix, desc };
  }

  #isOpen(offer: Offer): boolean {
    return this.#reasonAgainst(offer) === undefined;
  }

  #reasonAgainst(offer: Offer): string | undefined {
    const { encoding } = this.current;
    if (!canEncode(offer.fix.text, encoding)) return `the file's encoding, ${encoding.name}, cannot hold its text.`;
    return this.frozen ?? this.#decisionOn(offer)?.reason;
  }

  #decisionOn({ problem: { ruleId }, fix, desc }: Offer): Decision | undefined {
    return this.#decisions.find((each) => each.offset === fix.range[0] && each.ruleId === ruleId && each.desc === desc);
  }

  #decide(offer: Offer, outcome: Pick<Decision, 'isAccepted' | 'isDeclined' | 'reason'>): void {
    const earlier = this.#decisionOn(offer);
    if (earlier) Object.assign(earlier, outcome);
    else
      this.#decisions.push({ ruleId: offer.problem.ruleId, desc: offer.desc, offset: offer.fix.range[0], ...outcome });
  }
}
