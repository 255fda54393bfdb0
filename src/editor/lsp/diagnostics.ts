import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import type { LintMessage } from '../../base/results/message.ts';
import { builtInRules } from '../../rule/built-in-rules.ts';
import type { OpenDocument } from './open-document.ts';

export function diagnosticOf(problem: LintMessage, document: OpenDocument): Diagnostic {
  const { ruleId, severity, message, related } = problem;
  const hasPage = ruleId !== null && builtInRules.has(ruleId);
  return {
    source: 'tslint-ng',
    range: document.toClient(document.offsetsOf(problem)),
    severity: severity === 2 ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    message,
    code: ruleId ?? undefined,
    codeDescription: hasPage ? { href: new URL(`../docs/rules/${ruleId}.md`, import.meta.url).href } : undefined,
    relatedInformation: related?.map((place) => ({
      location: { uri: document.uri, range: document.toClient(document.offsetsOf(place)) },
      message: place.message,
    })),
  };
}
