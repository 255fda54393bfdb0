import { relativePath } from '../base/files/paths.ts';
import { ruleNameOf } from '../base/results/identity.ts';
import type { LintMessage } from '../base/results/message.ts';
import type { Outcome } from '../base/results/outcome.ts';
import type { ReportContext } from './context.ts';
import { element, xmlDocument } from './xml.ts';

/** A suite for each file, and a failed test for each problem. */
export function formatJunit(outcomes: readonly Outcome[], { root }: ReportContext): string {
  const suites = outcomes.flatMap((outcome) => {
    const name = relativePath(root, outcome.path);
    return element('testsuite', { name, ...countsOf([outcome]) }, testsOf(outcome.result.messages, name));
  });
  return xmlDocument(element('testsuites', { name: 'tslint-ng', ...countsOf(outcomes) }, suites));
}

function testsOf(problems: readonly LintMessage[], file: string): string[] {
  // Some readers take a report without tests for a broken run.
  if (problems.length === 0) return element('testcase', { name: 'no problems', classname: file });
  const seen = new Map<string, number>();
  return problems.flatMap((problem) => {
    const { line, column, message, severity, fatal } = problem;
    const name = `${ruleNameOf(problem)} at ${line}:${column}`;
    // GitLab shows only one test of a name.
    const occurrence = (seen.get(name) ?? 0) + 1;
    seen.set(name, occurrence);
    const attributes = { message, type: severity === 2 ? 'error' : 'warning' };
    const verdict = element(fatal ? 'error' : 'failure', attributes, `${file}:${line}:${column}: ${message}`);
    return element('testcase', { name: occurrence > 1 ? `${name} (${occurrence})` : name, classname: file }, verdict);
  });
}

function countsOf(outcomes: readonly Outcome[]): Record<string, number> {
  const problems = outcomes.flatMap(({ result }) => result.messages);
  const errors = problems.filter(({ fatal }) => fatal).length;
  const clean = outcomes.filter(({ result }) => result.messages.length === 0).length;
  return { tests: problems.length + clean, failures: problems.length - errors, errors };
}
