import { memoized } from '../../base/memoized.ts';
import { bareCode, codeAround, digestOf, ruleNameOf } from '../../base/results/identity.ts';
import type { LintMessage } from '../../base/results/message.ts';
import { LineIndex } from '../../base/text/lines.ts';

/** One known problem. It holds no line number and no wording. */
export interface Entry {
  rule: string;
  /** A digest of the line on which the problem starts, and of its place in that line. */
  code: string;
  /** Digests of the nearest lines with code. They only tell equal lines apart. */
  above: string;
  below: string;
}

/** The entry that would record each problem. What could not be checked is never recorded. */
export function entriesFor(messages: readonly LintMessage[], text: string): Map<LintMessage, Entry> {
  const lines = new LineIndex(text);
  const digests = new Map<number, string>();
  const digestOfLine = (line: number): string => {
    const code = bareCode(lines.lineText(line));
    return code && digestOf([code], 4);
  };
  const neighbourOf = (start: number, step: number): string => {
    for (let line = start + step; line >= 1 && line <= lines.starts.length; line += step) {
      if (memoized(digests, line, digestOfLine)) return digests.get(line)!;
    }
    return '0000';
  };
  const entryFor = (message: LintMessage): Entry => ({
    rule: ruleNameOf(message),
    code: digestOf(codeAround(message, lines), 12),
    above: neighbourOf(message.line, -1),
    below: neighbourOf(message.line, 1),
  });
  return new Map(messages.filter(({ fatal }) => !fatal).map((message) => [message, entryFor(message)]));
}

type Likeness = (entry: Entry) => string;

export const SAME_PLACE: Likeness = ({ rule, code, above, below }) => `${rule} ${code} ${above} ${below}`;

/** The closest first, so that of several equal lines the new one is left over. */
export const SAME_CODE: readonly Likeness[] = [
  SAME_PLACE,
  ({ rule, code, above }) => `${rule} ${code} ${above}`,
  ({ rule, code, below }) => `${rule} ${code} ${below}`,
  ({ rule, code }) => `${rule} ${code}`,
];

/** Gives the recorded entry for each found one that has any. Each serves once. */
export function pairUp(
  found: readonly Entry[],
  recorded: readonly Entry[],
  likenesses: readonly Likeness[],
): Map<Entry, Entry> {
  const pairs = new Map<Entry, Entry>();
  const unused = new Set(recorded);
  for (const keyOf of likenesses) {
    const byKey = new Map<string, Entry[]>();
    for (const entry of unused) memoized(byKey, keyOf(entry), () => []).push(entry);
    for (const entry of found) {
      const partner = pairs.has(entry) ? undefined : byKey.get(keyOf(entry))?.pop();
      if (!partner) continue;
      pairs.set(entry, partner);
      unused.delete(partner);
    }
  }
  return pairs;
}
