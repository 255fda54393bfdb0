import type { SourceType } from '../syntax/source-kinds.ts';
import type { BuiltInOptions, Environment, OtherCoreRule, PresetName } from './built-in.generated.ts';

export type Severity = 'off' | 'warn' | 'error' | 0 | 1 | 2;

type Entry<Options extends readonly unknown[]> = Severity | readonly [Severity, ...Options];

type BuiltInEntries = {
  readonly [Name in keyof BuiltInOptions as Name | `@typescript-eslint/${Name}`]?: Entry<BuiltInOptions[Name]>;
};

/** The options of rules from a plugin, or from ESLint itself, are checked when the config is read. */
type PluginEntries = Readonly<Partial<Record<`${string}/${string}` | OtherCoreRule, Entry<readonly unknown[]>>>>;

interface Section {
  /** A severity, or a severity and options, for each rule. */
  rules?: BuiltInEntries & PluginEntries;
  /** Global variables that the code may use. */
  globals?: Readonly<Record<string, 'readonly' | 'writable' | 'off'>>;
  /** Named sets of globals. */
  environments?: readonly Environment[];
  /** How top-level names are scoped. */
  sourceType?: SourceType;
  /** Settings that all rules can read. */
  settings?: Readonly<Record<string, unknown>>;
  /** Whether comments may disable and configure rules. */
  inlineConfig?: boolean;
  /** For comments that suppress nothing. */
  unusedDisableComments?: 'off' | 'warn' | 'error';
  /** Tsconfigs to try before the nearest one. */
  project?: string | readonly string[];
}

interface Override extends Section {
  /** Globs. A list among them stands for the files that match all of its globs. */
  files: string | readonly (string | readonly string[])[];
  ignores?: readonly string[];
  extends?: readonly PresetName[];
}

interface PluginEntry {
  /** A file or a package. */
  from: string;
  /** Takes only the rules that are not built in. */
  only?: 'missing';
  /** With `false`, its ESLint rules get no Program. With globs, they get one only in those files. */
  types?: boolean | readonly (string | readonly string[])[];
}

interface Tslint {
  /** A TSLint config. */
  lintFile?: string;
  /** In TSLint's notation. These override those of `lintFile`. */
  rules?: Readonly<Record<string, boolean | readonly unknown[] | { severity?: string; options?: unknown }>>;
  /** Folders or packages with further rules. */
  rulesDirectory?: string | readonly string[];
}

/** `string & {}` accepts any text and still offers the presets. */
type Base = PresetName | (string & {});

export interface Config extends Section {
  /** The version of the config format. Left out, it is 1. */
  version?: 1;
  /** Presets, config files or packages to build on. */
  extends?: Base | readonly Base[];
  /** Globs of files not to lint. */
  ignores?: readonly string[];
  /** Lint the files that git tracks, even if its ignore patterns match. */
  lintTracked?: boolean;
  /** A file or a package of rules for each prefix. */
  plugins?: Readonly<Record<string, string | PluginEntry>>;
  /** Settings for some files only. */
  overrides?: readonly Override[];
  /** TSLint rules to run, which needs the package `tslint`. */
  tslint?: Tslint;
}

/** Lets an editor complete and check a config. */
export function defineConfig(config: Config): Config {
  return config;
}
