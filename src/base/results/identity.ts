// What makes a problem the same one in a later run. Baselines and CI services store the results, so they must not change.
import { createHash } from 'node:crypto';
import { LineIndex } from '../text/lines.ts';
import { startColumnOf, type LintMessage } from './message.ts';
import type { Outcome } from './outcome.ts';

/** So that an edit to a minified line does not change each problem on it, and each costs the same. */
const REACH = 200;

export const FATAL_ERROR = 'fatal-error';
export const FAULTY_COMMENT = 'faulty-comment';

/** The rule, or a name for a problem that no rule found. */
export function ruleNameOf({ ruleId, fatal }: LintMessage): string {
  return ruleId ?? (fatal ? FATAL_ERROR : FAULTY_COMMENT);
}

export function digestOf(parts: readonly (string | number)[], length: number): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, length);
}

/** Without what a formatter would change in a line. */
export function bareCode(code: string): string {
  return code.replace(/[\s,;]/g, '').replaceAll('"', "'");
}

/** The code of the line on which a problem starts, split at that place. */
export function codeAround(message: LintMessage, lines: LineIndex): [before: string, after: string] {
  const [line, column] = [message.line, startColumnOf(message)];
  const text = lines.lineText(line);
  const before = text.slice(0, column - 1).trimStart();
  return [bareCode(before.slice(-REACH)), bareCode(text.slice(column - 1, column - 1 + REACH))];
}

/** One for each message, unique in a report. `name` is the file's relative path. */
export function fingerprintsOf({ text = '', result }: Outcome, name: string): string[] {
  const lines = new LineIndex(text);
  const seen = new Map<string, number>();
  return result.messages.map((message) => {
    const identity = JSON.stringify([name, ruleNameOf(message), ...codeAround(message, lines)]);
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    return digestOf([identity, occurrence], 32);
  });
}
