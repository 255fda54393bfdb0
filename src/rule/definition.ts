import type { TSESTree } from '@typescript-eslint/types';
import type { AnyOption, OptionValues } from '../base/schema/option.ts';
import type { Range } from '../base/text/range.ts';
import type { Types } from '../compiler/types/types.ts';
import type { CompilerOptions } from '../syntax/compiler-options.ts';
import type { Flow } from '../syntax/flow/flow.ts';
import type { Scopes } from '../syntax/scopes.ts';
import type { Source } from '../syntax/source.ts';
import type { Fix } from './editor.ts';

export interface Rule<
  MessageId extends string = string,
  Options extends readonly AnyOption[] = readonly AnyOption[],
  Rest extends AnyOption | undefined = AnyOption | undefined,
  NeedsTypes extends boolean = boolean,
> {
  name: string;
  /** One sentence: what the rule finds. */
  summary: string;
  /** A short paragraph of Markdown: why that matters, and what to write instead. */
  why?: string;
  /** For the rule's page: each `bad` one reports, each `good` one is clean. */
  examples?: { bad: readonly Example[]; good: readonly Example[] };
  presets?: Presets;
  /** Gives `visit` the `types` vocabulary, and makes the run build a Program. */
  needsTypes?: NeedsTypes;
  /** The rule demands TypeScript syntax, so it does not run on JavaScript files. */
  typescriptOnly?: boolean;
  /** Whether some reports carry an automatic fix. */
  fixable?: boolean;
  /** The options that follow the severity in a config, by position. */
  options?: Options;
  /** Any number of further options, all of one shape. */
  restOptions?: Rest;
  /** Says what is wrong with options that fit their shapes but not each other. Runs when the config is read. */
  checkOptions?(options: OptionValues<Options, Rest>): string | undefined;
  /** Texts by id, with `{{name}}` placeholders. A message says what is wrong and what to do. */
  messages: Record<MessageId, string>;
  visit(context: Context<NoInfer<MessageId>, OptionValues<Options, Rest>, NeedsTypes>): Visitors;
}

/** What a plugin's module exports. */
export interface Plugin {
  rules: readonly Rule[] | Readonly<Record<string, Rule>>;
  /** Configs that others can extend as `prefix/name`. They name the plugin's rules without the prefix. */
  presets?: Readonly<Record<string, object>>;
}

/** `files` are further ones, by relative path, for a rule that looks beyond the example. */
export type Example =
  string | { code: string; options?: readonly unknown[]; filename?: string; files?: Readonly<Record<string, string>> };

/**
 * The presets that hold a rule, each with `true` or the options it gives there.
 * `recommended` implies `strict`, and each of those and `stylistic` implies `all`.
 * A rule that needs types is in the `-type-checked` form of its presets.
 */
export interface Presets {
  recommended?: true;
  strict?: true | readonly unknown[];
  stylistic?: true;
  all?: true;
  'js-recommended'?: true;
  /** The presets of the built-in rules that have a prefix. */
  react?: InPreset;
  'jsx-a11y'?: InPreset;
  import?: InPreset;
  /** What the TypeScript presets do to a JavaScript rule in TypeScript files. */
  'in-typescript'?: 'on' | 'off';
}

/** `true` for an error, `'warn'` for a warning, or the options of an error. */
export type InPreset = true | 'warn' | readonly unknown[];

export interface Context<MessageId extends string = string, Options = unknown[], NeedsTypes extends boolean = boolean> {
  readonly source: Source;
  readonly scopes: Scopes;
  readonly flow: Flow;
  /** Validated, with defaults filled in. The same array for all files that share their settings. */
  readonly options: Options;
  /** The options of the file's tsconfig, with defaults filled in. Reading them builds no Program. */
  readonly compilerOptions: CompilerOptions;
  /** The `settings` of the config, which all rules share. The same object for all files that have the same config. */
  readonly settings: Readonly<Record<string, unknown>>;
  readonly types: NeedsTypes extends true ? Types : never;
  // As a method, it lets a rule with its own messages and options be a plain `Rule`.
  report(this: void, report: Report<MessageId>): void;
}

export type Report<MessageId extends string = string> = Place &
  Message<MessageId> & {
    /** Applied by `--fix`, so it must never change behaviour. Any other edit is a suggestion. */
    fix?: Fix | undefined;
    suggestions?: readonly Suggestion<MessageId>[] | undefined;
    /** Other places that explain the report. */
    related?: readonly (Place & Message<MessageId>)[] | undefined;
  };

export type Place = { node: TSESTree.Node | TSESTree.Token } | { range: Range } | { loc: TSESTree.SourceLocation };

export interface Message<MessageId extends string = string> {
  messageId: MessageId;
  data?: Readonly<Record<string, string | number | boolean | undefined>> | undefined;
}

export interface Suggestion<MessageId extends string = string> extends Message<MessageId> {
  fix: Fix;
}

/** The walk does not wait for an async listener: after an `await`, look at `node.parent`, not at a stack. */
export type Listener<Node> = (node: Node) => void | Promise<void>;

export type Visitors = {
  [Node in TSESTree.Node as `${Node['type']}` | `${Node['type']}:exit`]?: Listener<Node>;
} & {
  /** Runs once the walk is over and all of this rule's async listeners have finished. */
  done?: () => void | Promise<void>;
  /** A list of node types (`'ForStatement, WhileStatement'`) or any esquery selector. */
  [selector: string]: Listener<never> | undefined;
};

export function defineRule<
  MessageId extends string,
  const Options extends readonly AnyOption[] = [],
  Rest extends AnyOption | undefined = undefined,
  NeedsTypes extends boolean = false,
>(rule: Rule<MessageId, Options, Rest, NeedsTypes>): Rule<MessageId, Options, Rest, NeedsTypes> {
  return rule;
}

/** Spread into a report: the edit is its fix where it keeps behaviour, and a suggestion elsewhere. */
export function fixOrSuggest<MessageId extends string>(
  keepsBehaviour: boolean,
  suggestion: Suggestion<MessageId>,
): { fix: Fix } | { suggestions: Suggestion<MessageId>[] } {
  return keepsBehaviour ? { fix: suggestion.fix } : { suggestions: [suggestion] };
}
