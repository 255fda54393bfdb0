import { memoized } from '../base/memoized.ts';
import type { GlobalAccess } from '../syntax/globals.ts';
import type { SourceType } from '../syntax/source-kinds.ts';

export type Severity = 0 | 1 | 2;

export interface RuleSetting {
  severity: Severity;
  /** Validated, with defaults filled in. */
  options: readonly unknown[];
}

/** All that the config says about one file. Plain data, since it crosses threads and keys the cache. */
export interface Settings {
  rules: Readonly<Record<string, RuleSetting>>;
  globals: Readonly<Record<string, GlobalAccess>>;
  environments: readonly string[];
  sourceType: SourceType | undefined;
  /** Whether comments may disable and configure rules. */
  inlineConfig: boolean;
  /** Left out where the config does not say. */
  unusedDisableComments?: Severity;
  plugins?: readonly PluginRef[];
  /** The `settings` key, for ESLint plugins. */
  shared?: Readonly<Record<string, unknown>>;
}

/** What a thread needs to load a plugin. Plain data. */
export interface PluginLocation {
  /** The prefix of its rules' ids. */
  name: string;
  file: string;
  /** Set where `file` is a flat config of ESLint: the prefix that the plugin has there. */
  member?: string;
  /** Set for the TSLint bridge, whose `file` is TSLint's own: the folders with further rules. */
  tslintFolders?: readonly string[];
}

/** A plugin as a file's settings name it. */
export interface PluginRef extends PluginLocation {
  /** The ids of the rules that are taken from it. */
  rules: readonly string[];
  /** Those among them that need the native checker. */
  typedRules: readonly string[];
  /** Whether its ESLint rules can reach a classic Program. */
  hasTypes: boolean;
  /** Built-in rules with its prefix stay. */
  isPartial: boolean;
}

const ownersByPlugins = new WeakMap<readonly PluginRef[], Map<string, PluginRef>>();

/** `undefined` for a built-in rule. */
export function pluginOfRule(id: string, { plugins }: Settings): PluginRef | undefined {
  const index = (all: readonly PluginRef[]) =>
    new Map(all.flatMap((plugin) => plugin.rules.map((rule) => [rule, plugin])));
  return plugins && memoized(ownersByPlugins, plugins, index).get(id);
}

/** Reads each spelling that ESLint accepts. */
export function globalAccessOf(written: string | boolean): GlobalAccess {
  if (written === 'off') return 'off';
  return /^(?:true|write?able)$/.test(String(written)) ? 'writable' : 'readonly';
}
