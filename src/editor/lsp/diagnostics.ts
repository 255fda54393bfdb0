import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import type { LintMessage } from '../../base/results/message.ts';
import { builtInRules } from '../../rule/built-in-rules.ts';
import type { OpenDocument } from './open-document.ts';

export function diagnosticOf(problem: LintMessage, draft: OpenDocument): Diagnostic {
  const { ruleId, severity, message, related } = problem;
  const hasPage = ruleId !== null && builtInRules.has(ruleId);
  return {
    source: 'tslint-ng',
    range: draft.toClient(draft.offsetsOf(problem)),
    severity: severity === 2 ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    message,
    code: ruleId ?? undefined,
    codeDescription: hasPage ? { href: new URL(`../docs/rules/${ruleId}.md`, import.meta.url).href } : undefined,
    relatedInformation: related?.map((place) => ({
      location: { uri: draft.uri, range: draft.toClient(draft.offsetsOf(place)) },
      message: place.message,
    })),
  };
}
