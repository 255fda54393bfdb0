import type { LintMessage, SuppressedMessage } from './message.ts';

/** What linting one file gave. Plain data, since it crosses threads and is cached. */
export interface FileResult {
  messages: LintMessage[];
  suppressed: SuppressedMessage[];
  /** Modules whose imports have no types. */
  unresolvedImports?: string[];
  /** What could not be linted, each as a sentence. */
  notices?: string[];
  /** It may depend on files that a plugin has read, so it is not cached. */
  isVolatile?: true;
  /** Faults of ours or of a rule. Each also has a fatal message, and makes the run exit with 2. */
  failures?: Failure[];
}

export interface Failure {
  ruleId: string | null;
  message: string;
  stack?: string | undefined;
  /** The checker's process ended, so the fault may lie with another file. */
  checkerStopped?: boolean;
}
