import type { AnyRule } from '../../rule/adapter.ts';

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
  /** Changes with any file that the plugin imports, or reads while it loads. */
  digest: string;
  /** The ids of the rules that need the native checker. */
  typedRules: readonly string[];
}

export interface LoadedPlugin {
  /** By id, the prefix included. */
  rules: ReadonlyMap<string, AnyRule>;
  /** Configs by name, not yet validated. They may name the plugin's rules without the prefix. */
  presets: ReadonlyMap<string, unknown>;
  /** Modules that it loads only when they are needed, and the folders that it found them in. */
  inputs?: readonly string[];
}
