import type { Severity } from '../rule/settings.ts';
import type { GlobalAccess } from '../syntax/globals.ts';
import type { SourceType } from '../syntax/source-kinds.ts';
import type { RuleEntry } from './rule-entry.ts';

/** Tests a path relative to the config's folder, with forward slashes. */
export type PathTest = (relative: string) => boolean;

/** One preset, config or override. A file's settings are all the layers that match it, later ones winning. */
export interface Layer {
  /** Where it was written, for the `config` command. */
  origin: string;
  /** `file` is the absolute path. */
  matches?: (relative: string, file: string, isTypeScript: boolean) => boolean;
  /** If given, the layer matches no file that none of these globs does. */
  globs?: readonly string[] | undefined;
  /** By canonical name, with options validated. */
  rules: ReadonlyMap<string, RuleEntry>;
  ignores?: readonly string[];
  lintsTracked?: boolean | undefined;
  globals?: Readonly<Record<string, GlobalAccess>>;
  environments?: readonly string[];
  shared?: Readonly<Record<string, unknown>> | undefined;
  sourceType?: SourceType | undefined;
  /** The prefix of a plugin that gets no types in these files. */
  untypedPlugin?: string;
  inlineConfig?: boolean | undefined;
  unusedDisableComments?: Severity | undefined;
  /** Relative to the folder of the config that applies. */
  tsconfigs?: readonly string[] | undefined;
}
