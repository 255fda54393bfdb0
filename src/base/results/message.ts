import type { LineIndex } from '../text/lines.ts';
import type { Range } from '../text/range.ts';

/** Lines and columns count from 1, in UTF-16 units. */
export interface Extent {
  line: number;
  /** A plugin's rule about disable comments gives 0, for a place before the line, which those on it do not cover. */
  column: number;
  endLine: number;
  endColumn: number;
}

export interface TextEdit {
  range: Range;
  text: string;
}

/** Matches the `ruleId` that `--type-check` gives. */
export const COMPILER_ERROR = /^TS\d+$/;

/** One problem, as the JSON report holds it. */
export interface LintMessage extends Extent {
  /** `null` for a problem that no rule found, such as a syntax error. */
  ruleId: string | null;
  severity: 1 | 2;
  message: string;
  messageId?: string;
  /** The file, or this rule on it, could not be checked. */
  fatal?: true;
  fix?: TextEdit;
  /** Why `--fix` did not apply this problem's fix. */
  fixWithheld?: string;
  suggestions?: { desc: string; messageId?: string; fix: TextEdit }[];
  related?: (Extent & { message: string })[];
}

export interface SuppressedMessage extends LintMessage {
  suppressions: { kind: 'directive' | 'baseline'; justification: string }[];
}

export function extentOf([start, end]: Range, lines: Pick<LineIndex, 'positionAt'>): Extent {
  const from = lines.positionAt(start);
  const to = lines.positionAt(end);
  return { line: from.line, column: from.column + 1, endLine: to.line, endColumn: to.column + 1 };
}

/** The column within the line, for whatever has no place before it. */
export function startColumnOf({ column }: Pick<Extent, 'column'>): number {
  return Math.max(1, column);
}

/** The reverse of `extentOf`. */
export function rangeOfExtent(extent: Extent, lines: Pick<LineIndex, 'offsetAt'>): Range {
  const { line, endLine, endColumn } = extent;
  return [
    lines.offsetAt({ line, column: startColumnOf(extent) - 1 }),
    lines.offsetAt({ line: endLine, column: endColumn - 1 }),
  ];
}

const FILE_START: Extent = { line: 1, column: 1, endLine: 1, endColumn: 1 };

export function fatalMessage(message: string, extent: Extent = FILE_START, ruleId: string | null = null): LintMessage {
  return { ruleId, severity: 2, message, ...extent, fatal: true };
}

export function unsuppressed(message: LintMessage & Partial<SuppressedMessage>): LintMessage {
  const copy = { ...message };
  delete copy.suppressions;
  return copy;
}
