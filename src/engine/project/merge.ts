import { memoized } from '../../base/memoized.ts';
import { fatalMessage, unsuppressed, type LintMessage } from '../../base/results/message.ts';
import { compareMessages } from '../../base/results/order.ts';
import type { Failure, FileResult, PendingChecks } from '../../base/results/result.ts';
import { fromJson } from '../../base/schema/plain-data.ts';
import { LineIndex } from '../../base/text/lines.ts';
import { catalogFor } from '../../rule/built-in-rules.ts';
import type { Catalog } from '../../rule/catalog.ts';
import type { Settings, Severity } from '../../rule/settings.ts';
import type { Toggle } from '../directives/parse.ts';
import { applyToggles } from '../directives/suppress.ts';

/** What the project rules found in one file, before disable comments apply. */
export interface Findings {
  messages: LintMessage[];
  failures: Failure[];
}

/** What a file's comments say. */
interface Comments {
  rules: Settings['rules'];
  toggles: Toggle[];
  unusedSeverity?: Severity;
}

const catalogs = new WeakMap<Settings, Catalog>();

export function commentsIn({ comments }: PendingChecks): Comments {
  return comments === undefined ? { rules: {}, toggles: [] } : (fromJson(comments) as Comments);
}

/** The result with the findings in place of any earlier ones, and with its disable comments judged again. */
export function withFindings(
  { text, settings, result }: { text: string; settings: Settings; result: FileResult },
  findings: Findings,
  catalog: Catalog = memoized(catalogs, settings, catalogFor),
): FileResult {
  const pending = result.pending!;
  const ids = new Set<string | null>(pending.lists.flatMap(({ ruleIds }) => ruleIds));
  const stays = ({ ruleId }: { ruleId: string | null }): boolean => !ids.has(ruleId);
  const earlier = [...result.messages, ...result.suppressed.map(unsuppressed)].filter(stays);
  const aboutComments = earlier.filter(({ ruleId, messageId }) => ruleId === null && messageId !== 'unusedDisable');
  const all = [
    ...earlier.filter(({ ruleId }) => ruleId !== null),
    ...findings.messages,
    ...findings.failures.map(({ message, ruleId }) => fatalMessage(message, undefined, ruleId)),
  ].sort(compareMessages);

  const { rules, toggles, unusedSeverity } = commentsIn(pending);
  const { messages, suppressed } =
    toggles.length === 0
      ? { messages: all, suppressed: [] }
      : applyToggles(all, toggles, new LineIndex(text), {
          catalog,
          rules: { ...settings.rules, ...rules },
          unusedSeverity,
        });
  const { failures: before = [], ...rest } = result;
  const failures = [...before.filter(stays), ...findings.failures];
  return {
    ...rest,
    messages: [...messages, ...aboutComments].sort(compareMessages),
    suppressed,
    ...(failures.length > 0 && { failures }),
  };
}
