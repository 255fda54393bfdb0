import type { LintMessage, SuppressedMessage } from './message.ts';

/** What linting one file gave. Plain data, since it crosses threads and is cached. */
export interface FileResult {
  messages: LintMessage[];
  suppressed: SuppressedMessage[];
  /** Modules whose imports have no types. */
  unresolvedImports?: string[];
  /** What could not be linted, each as a sentence. */
  notices?: string[];
  /** By prefix, each plugin that had a rule on. */
  plugins?: Record<string, PluginUse>;
  /** The variables that plugins marked as used, which other rules then take for used too. */
  marks?: string[];
  /** The checker gave up on some function, here or in another file, and gives wrong types until it is restarted. */
  hasSpoiledChecker?: true;
  /** Faults of ours or of a rule. Each also has a fatal message, and makes the run exit with 2. */
  failures?: Failure[];
  /** Set if project rules are on. They report in a later step. */
  pending?: PendingChecks;
}

export interface PendingChecks {
  lists: FactList[];
  /** As JSON, what the file's directive comments say, if it has any. */
  comments?: string;
}

/** What one `collect` function recorded in a file. */
export interface FactList {
  /** The rules that have this function. */
  ruleIds: string[];
  facts: unknown[];
}

/** What a plugin's rules did that decides when their reports are out of date. */
export interface PluginUse {
  usedClassicProgram?: true;
  markedVariables?: true;
}

/** The part of an earlier result that still holds. The rules that made it need not run. */
export interface KeptResult extends Pick<FileResult, 'unresolvedImports' | 'marks'> {
  factLists: FactList[];
  hasBuiltInRules: boolean;
  plugins: Record<string, PluginUse>;
  /** Before disable comments apply. */
  messages: LintMessage[];
}

export function usedClassicProgram({ plugins = {} }: FileResult): boolean {
  return Object.values(plugins).some((use) => use.usedClassicProgram);
}

export interface Failure {
  ruleId: string | null;
  message: string;
  stack?: string | undefined;
  /** The checker's process ended, so the fault may lie with another file. */
  checkerStopped?: boolean;
}
