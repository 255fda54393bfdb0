import { totalsOf, type Outcome } from '../run/outcome.ts';

/** ESLint's shape, so that existing tools read it. */
export function formatJson(outcomes: readonly Outcome[]): string {
  const entries = outcomes.map((outcome) => {
    const { messages, suppressed } = outcome.result;
    return { filePath: outcome.path, messages, suppressedMessages: suppressed, ...totalsOf([outcome]) };
  });
  return `${JSON.stringify(entries)}\n`;
}
