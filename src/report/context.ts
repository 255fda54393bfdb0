import type { ChalkInstance } from 'chalk';
import type { RuleInfo } from '../rule/catalog.ts';

/** What a format may need beside the outcomes. */
export interface ReportContext {
  chalk: ChalkInstance;
  /** What paths are relative to in the formats for people. */
  cwd: string;
  /** What paths are relative to in the formats for CI services. */
  root: string;
  ruleNamed: (id: string) => RuleInfo | undefined;
  /** Whether something went wrong that makes the report incomplete. */
  hasFailed: boolean;
}
