import { relativePath } from '../base/files/paths.ts';
import { ruleNameOf } from '../base/results/identity.ts';
import type { Outcome } from '../base/results/outcome.ts';
import type { ReportContext } from './context.ts';
import { element, xmlDocument } from './xml.ts';

export function formatCheckstyle(outcomes: readonly Outcome[], { root }: ReportContext): string {
  const files = outcomes.flatMap(({ path, result }) => {
    const errors = result.messages.flatMap((problem) => {
      const { line, column, message } = problem;
      const severity = problem.severity === 2 ? 'error' : 'warning';
      return element('error', { line, column, severity, message, source: `tslint-ng.${ruleNameOf(problem)}` });
    });
    return element('file', { name: relativePath(root, path) }, errors);
  });
  // Readers expect the version of Checkstyle that settled the format.
  return xmlDocument(element('checkstyle', { version: '4.3' }, files));
}
