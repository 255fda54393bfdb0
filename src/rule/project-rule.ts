// The contract for a rule that sees more than one file.
import type { AnyOption, OptionValues } from '../base/schema/option.ts';
import type { Range } from '../base/text/range.ts';
import type { Scopes } from '../syntax/scopes.ts';
import type { Source } from '../syntax/source.ts';
import type { Context, Message, Rule, Suggestion, Visitors } from './definition.ts';
import type { Fix } from './editor.ts';

/** It has no options or settings, so that a file's facts are the same for all that ask, linted or not. */
export interface CollectContext<Fact> {
  readonly source: Source;
  readonly scopes: Scopes;
  /** Takes what JSON can hold. */
  record(this: void, fact: Fact): void;
}

/** All paths are absolute. One object for all files of a run, so a `WeakMap` can keep what they share. */
export interface Project<Fact = unknown> {
  /** The file that a module name leads to, as the compiler finds it for the file `from`. It may be an asset. */
  resolve(name: string, from: string): Promise<string | undefined>;
  /** What `collect` records in any file. `undefined` if that is missing, is no source code or does not parse. */
  factsOf(path: string): Promise<readonly Fact[] | undefined>;
  /** The text of any file, such as a `package.json`. `undefined` if it is missing. */
  read(path: string): Promise<string | undefined>;
  /** The source files of the repository or workspace that git does not ignore, linted or not. Sorted. */
  files(): Promise<readonly string[]>;
}

export interface CheckContext<Fact, MessageId extends string = string, Options = unknown[]> extends Pick<
  Context<MessageId, Options>,
  'options' | 'settings'
> {
  /** The file to report on. */
  readonly path: string;
  readonly facts: readonly Fact[];
  /** The folder that the paths in the file's config start from. */
  readonly configFolder: string;
  readonly project: Project<Fact>;
  report(this: void, report: ProjectReport<MessageId>): void;
}

/** The file's tree is gone by then, so a place is a range. */
interface ProjectReport<MessageId extends string> extends Message<MessageId> {
  range: Range;
  fix?: Fix | undefined;
  suggestions?: readonly Suggestion<MessageId>[] | undefined;
}

export interface ProjectSteps<Fact = unknown, MessageId extends string = string, Options = readonly unknown[]> {
  /** Gives the listeners that record one file's facts. Rules with the same function share its work. */
  collect(this: void, context: CollectContext<Fact>): Visitors;
  /** Runs for each linted file, once all have been walked. */
  check(this: void, context: CheckContext<Fact, MessageId, Options>): void | Promise<void>;
}

export function defineProjectRule<
  Fact,
  MessageId extends string,
  const Options extends readonly AnyOption[] = [],
  Rest extends AnyOption | undefined = undefined,
>(
  rule: Omit<Rule<MessageId, Options, Rest, false>, 'visit' | 'needsTypes'> &
    ProjectSteps<Fact, NoInfer<MessageId>, OptionValues<NoInfer<Options>, NoInfer<Rest>>>,
): Rule<MessageId, Options, Rest, false> {
  const { collect, check, ...common } = rule;
  return Object.assign(common, { visit: () => ({}), projectSteps: { collect, check } });
}

/** `undefined` for a rule about single files. */
export function projectStepsOf(rule: object): ProjectSteps | undefined {
  return (rule as { projectSteps?: ProjectSteps }).projectSteps;
}
