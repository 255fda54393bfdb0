// The contract for a rule that runs another linter's rule. It gets more than the public one gives.
import type { LintMessage } from '../base/results/message.ts';
import type { ClassicFile } from '../compiler/classic/program.ts';
import type { Context, Rule, Visitors } from './definition.ts';
import type { Settings } from './settings.ts';

export type AdaptedMessage = Omit<LintMessage, 'ruleId' | 'severity'>;

/** What the engine offers to all adapted rules on one file. */
export interface AdapterServices {
  /** The working folder of the run. */
  readonly cwd: string;
  /** What the config says about the file. The same object for all files that it says the same of. */
  readonly fileSettings: Settings;
  /** The file in the classic Program of its project, which the first call builds. `undefined` if it has no project. */
  readonly classicFile: (() => ClassicFile) | undefined;
}

export interface AdapterContext extends Context<string, readonly unknown[]>, AdapterServices {
  readonly id: string;
  /** Takes the message as it is: its fix is neither demoted nor given the file's line ends. */
  readonly addMessage: (message: AdaptedMessage) => void;
  /** Says, in a sentence, what the rule could not check. */
  readonly addNotice: (notice: string) => void;
}

export interface AdaptedRule extends Omit<Rule, 'visit'> {
  visitAdapted(context: AdapterContext): Visitors;
}

export type AnyRule = Rule | AdaptedRule;

export function isAdapted(rule: AnyRule): rule is AdaptedRule {
  return 'visitAdapted' in rule;
}
