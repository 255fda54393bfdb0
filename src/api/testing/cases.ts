// What a user of `RuleTester` writes.
import type { Message } from '../../rule/definition.ts';
import type { GlobalAccess } from '../../syntax/globals.ts';
import type { SourceType } from '../../syntax/source-kinds.ts';

/** How a text is linted. */
export interface TestSettings {
  options?: readonly unknown[];
  /** `file.ts` by default. The extension picks the language. */
  filename?: string;
  sourceType?: SourceType;
  globals?: Readonly<Record<string, GlobalAccess>>;
  /** The `settings` of a config. */
  settings?: Readonly<Record<string, unknown>>;
  /** Laid over a strict tsconfig for the newest ECMAScript, with no DOM. */
  compilerOptions?: Readonly<Record<string, unknown>>;
  /** Further files, for a rule that needs types or sees the project, by relative path. */
  files?: Readonly<Record<string, string>>;
}

/** By package: the lowest version, such as `'5.4'`, or a semver range. */
export type DependencyConstraints = Readonly<
  Record<string, string | { range: string; options?: { includePrerelease?: boolean; loose?: boolean } }>
>;

/** ESLint's spelling of some settings. What concerns its parser alone has no effect. */
interface LanguageOptions {
  sourceType?: SourceType;
  globals?: Readonly<Record<string, GlobalAccess>>;
  parserOptions?: { sourceType?: SourceType; ecmaFeatures?: { jsx?: boolean }; [other: string]: unknown };
  parser?: unknown;
  ecmaVersion?: unknown;
}

/** Given to a tester, these apply to all its cases. */
export interface TesterConfig extends TestSettings {
  languageOptions?: LanguageOptions;
  /** A case is skipped unless the installed packages meet these. */
  dependencyConstraints?: DependencyConstraints;
}

export interface ValidCase extends TesterConfig {
  code: string;
  /** The test's title, in place of its code. */
  name?: string;
  only?: boolean;
  skip?: boolean;
}

/** Says what is reported by `errors`, by marks in the code as in `[|delete list[0]|]`, or by both. */
export interface InvalidCase<MessageId extends string = string> extends ValidCase {
  /** The reports, in the order in which they start, or their number. */
  errors?: number | readonly (ExpectedError<MessageId> | string | RegExp)[];
  /** One for all reports, or one for each. */
  messageId?: MessageId | readonly MessageId[];
  /** The same for the text of the message, of which a string needs to be only a part. */
  message?: string | RegExp | readonly (string | RegExp)[];
  /** The code after all passes of fixing, or after each. `null` asserts no change, as does leaving it out. */
  output?: string | readonly string[] | null;
  /** The suggestions of all reports, in order. */
  suggestions?: ExpectedSuggestions<MessageId>;
}

/** Only what is given is compared. Lines and columns count from 1. */
export interface ExpectedError<MessageId extends string = string> extends Partial<Message<MessageId>> {
  /** The whole text. */
  message?: string | RegExp;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
  suggestions?: ExpectedSuggestions<MessageId>;
}

/** A string stands for an `output`. `null` asserts that there are none. */
export type ExpectedSuggestions<MessageId extends string = string> =
  readonly (string | ExpectedSuggestion<MessageId>)[] | null;

export interface ExpectedSuggestion<MessageId extends string = string> extends Partial<Message<MessageId>> {
  /** The whole text. */
  desc?: string;
  /** The code after this suggestion alone. */
  output: string;
}

export interface TestCases<MessageId extends string = string> {
  valid?: readonly (string | ValidCase)[];
  invalid?: readonly (string | InvalidCase<MessageId>)[];
}
