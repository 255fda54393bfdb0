// The contract for a rule that runs another linter's rule. It gets more than the public one gives.
import type { Variable } from '@typescript-eslint/scope-manager';
import type { LintMessage } from '../base/results/message.ts';
import type { ClassicFile } from '../compiler/classic/program.ts';
import type { Context, Rule, Visitors } from './definition.ts';
import type { Settings } from './settings.ts';

export type AdaptedMessage = Omit<LintMessage, 'ruleId' | 'severity'>;

/** What the adapted rules of one plugin get on one file. */
export interface PluginServices {
  /** The file in the classic Program of its project, which the first call builds. `undefined` if the plugin gets no types. */
  readonly classicFile: (() => ClassicFile) | undefined;
  /** Marks a variable as used, for the built-in rules too. */
  readonly markAsUsed: (variable: Variable) => void;
}

export interface AdapterContext extends Context<string, readonly unknown[]>, PluginServices {
  /** Gives the working folder of the run, on which the results then depend. */
  readonly cwd: () => string;
  /** What the config says about the file. The same object for all files that it says the same of. */
  readonly fileSettings: Settings;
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
