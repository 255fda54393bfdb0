import { reportOf } from '../base/results/file-report.ts';
import type { Outcome } from '../base/results/outcome.ts';
import { safeJson } from './terminal.ts';

export function formatJson(outcomes: readonly Outcome[]): string {
  return safeJson(outcomes.map(reportOf));
}
