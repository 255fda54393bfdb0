import type { TSESTree } from '@typescript-eslint/types';
import type { Range } from '../base/text/range.ts';
import { gapsIn, rangesTooDeepToType } from '../compiler/types/gaps.ts';
import type { Types } from '../compiler/types/types.ts';
import type { Source } from '../syntax/source.ts';
import type { RuleRun } from './rule-run.ts';

const CAUSE = "too many branches for the type checker's control flow analysis";

/** Keeps the rules that need types from reporting where the checker cannot give any, and says why. */
export class TypeGaps {
  readonly notices: string[] = [];
  /** See `FileResult`. */
  hasSpoiledChecker = false;
  readonly #types: Types;
  readonly #ranges: readonly Range[];

  constructor(types: Types, source: Source) {
    this.#types = types;
    this.#ranges = rangesTooDeepToType(types);
    for (const range of this.#ranges) {
      const [first, last] = range.map((offset) => source.positionAt(offset).line);
      this.notices.push(
        `Rules that need types passed over lines ${first} to ${last}, which have ${CAUSE}. Split that code up.`,
      );
    }
  }

  /** Whether some rule may have missed what a disable comment is there for. */
  get isIncomplete(): boolean {
    return this.hasSpoiledChecker || this.#ranges.length > 0;
  }

  /** `undefined` for nearly every file, which then pays nothing. */
  get hides(): ((node: TSESTree.Node) => boolean) | undefined {
    if (this.#ranges.length === 0) return undefined;
    return ({ range }) => this.#ranges.some(([start, end]) => start <= range[0] && range[1] <= end);
  }

  /** Once the rules are done. Takes back their reports if those rest on wrong answers. */
  async review(runs: readonly RuleRun[]): Promise<void> {
    const { hasGivenUp, notices } = await gapsIn(this.#types, this.hides);
    this.notices.push(...notices);
    if (!hasGivenUp) return;
    this.hasSpoiledChecker = true;
    for (const { rule, messages } of runs) if (rule.needsTypes) messages.length = 0;
    this.notices.push(
      `Rules that need types did not run, since they depend on a function with ${CAUSE}. Give that a return type, or split it up.`,
    );
  }
}
