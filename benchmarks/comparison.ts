import fs from 'node:fs';
import path from 'node:path';
import type { Report } from './linters/linter.ts';

export interface Comparison {
  matched: Report[];
  /** Reported by ESLint alone. */
  missing: Report[];
  /** Reported by the other linter alone. */
  extra: Report[];
}

const keyOf = ({ rule, file, line, column }: Report): string => `${rule} ${file}:${line}:${column}`;

/** Pairs reports by rule, file, line and column. Two reports at one place need two partners. */
export function compareReports(expected: Report[], actual: Report[]): Comparison {
  const unpaired = new Map<string, Report[]>();
  for (const report of expected) unpaired.set(keyOf(report), [...(unpaired.get(keyOf(report)) ?? []), report]);
  const matched: Report[] = [];
  const extra: Report[] = [];
  for (const report of actual) (unpaired.get(keyOf(report))?.pop() ? matched : extra).push(report);
  return { matched, missing: [...unpaired.values()].flat(), extra };
}

export function differenceCount({ missing, extra }: Comparison): number {
  return missing.length + extra.length;
}

/** The matched share of the reports that either side made, so that extra reports cost as much as missing ones. */
export function agreementOf(comparison: Comparison): number {
  const total = comparison.matched.length + differenceCount(comparison);
  return total === 0 ? 1 : comparison.matched.length / total;
}

/** Rounded down, so that 100% means no difference at all. */
export function formatAgreement(comparison: Comparison): string {
  return `${(Math.floor(agreementOf(comparison) * 10_000) / 100).toFixed(2)}%`;
}

export function summarize(comparison: Comparison): string {
  const { matched, missing, extra } = comparison;
  return `${formatAgreement(comparison)} (${matched.length} matched, ${missing.length} missing, ${extra.length} extra)`;
}

export function splitByRule(comparison: Comparison): [rule: string, Comparison][] {
  const byRule = new Map<string, Comparison>();
  for (const kind of ['matched', 'missing', 'extra'] as const) {
    for (const report of comparison[kind]) {
      const part = byRule.get(report.rule) ?? { matched: [], missing: [], extra: [] };
      part[kind].push(report);
      byRule.set(report.rule, part);
    }
  }
  return [...byRule].sort(([a], [b]) => a.localeCompare(b));
}

/** Prints up to `limit` differences of each rule in source order, so that a report and its misplaced twin adjoin. */
export function printDifferences(comparison: Comparison, folder: string, limit: number): void {
  for (const [rule, { missing, extra }] of splitByRule(comparison)) {
    const differences = [
      ...missing.map((report) => ({ ...report, kind: 'missing' })),
      ...extra.map((report) => ({ ...report, kind: 'extra  ' })),
    ].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column);
    if (differences.length === 0) continue;
    console.log(`  ${rule}: ${missing.length} missing, ${extra.length} extra`);
    for (const { kind, file, line, column, message } of differences.slice(0, limit)) {
      const source = fs.readFileSync(path.join(folder, file), 'utf8').split('\n')[line - 1] ?? '';
      console.log(`    ${kind} ${file}:${line}:${column}  ${message.replaceAll('\n', ' ').slice(0, 160)}`);
      console.log(`      | ${source.trim().slice(0, 200)}`);
    }
  }
}

/** The items of one list that the other lacks. Each of the others excuses one item with its key. */
export function surplus<Item>(
  items: readonly Item[],
  others: readonly Item[],
  keyFor: (item: Item) => string = String,
): Item[] {
  const excuses = new Map<string, number>();
  for (const key of others.map(keyFor)) excuses.set(key, (excuses.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const left = excuses.get(keyFor(item)) ?? 0;
    excuses.set(keyFor(item), left - 1);
    return left <= 0;
  });
}
