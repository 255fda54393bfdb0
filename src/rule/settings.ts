import type { PluginRef } from '../config/plugins/plugin.ts';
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

/** Reads each spelling that ESLint accepts. */
export function globalAccessOf(written: string | boolean): GlobalAccess {
  if (written === 'off') return 'off';
  return /^(?:true|write?able)$/.test(String(written)) ? 'writable' : 'readonly';
}
