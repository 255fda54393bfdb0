import type { AnyRule } from '../../rule/adapter.ts';

export interface LoadedPlugin {
  /** By id, the prefix included. */
  rules: ReadonlyMap<string, AnyRule>;
  /** Configs by name, not yet validated. They may name the plugin's rules without the prefix. */
  presets: () => ReadonlyMap<string, unknown>;
}

/** Where the results of costly work are kept between runs. */
export interface TextCache {
  /** `key` holds all that the text depends on. */
  remember(key: string, compute: () => string): string;
}
