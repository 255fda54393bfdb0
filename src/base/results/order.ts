import { compareText } from '../text/words.ts';
import type { LintMessage } from './message.ts';

/** A total order, since async rules report in whatever order their answers come. */
export function compareMessages(a: LintMessage, b: LintMessage): number {
  return (
    a.line - b.line ||
    a.column - b.column ||
    compareText(a.ruleId ?? '', b.ruleId ?? '') ||
    a.endLine - b.endLine ||
    a.endColumn - b.endColumn ||
    compareText(JSON.stringify(a), JSON.stringify(b))
  );
}
