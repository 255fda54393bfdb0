import { relativePath } from '../base/files/paths.ts';
import { fingerprintsOf, ruleNameOf } from '../base/results/identity.ts';
import type { Outcome } from '../base/results/outcome.ts';
import type { ReportContext } from './context.ts';
import { plain, safeJson } from './terminal.ts';

/** GitLab's Code Quality report. */
export function formatGitlab(outcomes: readonly Outcome[], { root }: ReportContext): string {
  const issues = outcomes.flatMap((outcome) => {
    const path = relativePath(root, outcome.path).toWellFormed();
    const fingerprints = fingerprintsOf(outcome, path);
    return outcome.result.messages.map((problem, index) => ({
      description: plain(problem.message),
      check_name: plain(ruleNameOf(problem)),
      fingerprint: fingerprints[index],
      severity: problem.fatal ? 'critical' : problem.severity === 2 ? 'major' : 'minor',
      location: { path, lines: { begin: problem.line, end: problem.endLine } },
    }));
  });
  return safeJson(issues);
}
