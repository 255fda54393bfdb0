import type { ForeignLinter } from '../../config/foreign.ts';
import type { ConfigFile } from '../../config/schema.ts';

/** What becomes of a rule that the original config turns on. */
export type Fate =
  | 'native'
  | 'plugin'
  /** A core rule that we lack, run from the user's own ESLint. */
  | 'eslint'
  | 'bridge'
  /** The TypeScript compiler reports the same. */
  | 'compiler'
  | 'formatter'
  | 'unsupported';

/** The `detail` of a rule that is lost under `--built-in-only`. */
export const NOT_BUILT_IN = 'it is not built in';

export const OTHER_LANGUAGES = 'it is on only for files of other languages';

export interface MigratedRule {
  /** As the original config spells it. */
  name: string;
  fate: Fate;
  /** The rules of ours that do its work, where their names differ from its own. */
  becomes?: readonly string[] | undefined;
  /** Why it is unsupported, or how it differs now. A phrase with no full stop, as in "its plugin is not installed". */
  detail?: string | undefined;
}

/** Another linter's config, with all that it extends, in our terms. */
export interface Translation {
  /** Plain data. Its globs and paths are relative to the folder that the translator was given. */
  config: ConfigFile;
  /** One entry for each rule that is on for some file. */
  account: MigratedRule[];
  /** Whole sentences about anything else that did not carry over. */
  notes: string[];
  /** Anchored globs of the files that the other linter took, which may be of languages that we do not know. */
  fileGlobs?: readonly string[];
}

export interface Workspace {
  root: string;
  /** The folders of the packages that get a config of their own. */
  packages: readonly string[];
}

/** What `migrate` asks of a translation. */
export interface Choices {
  /** The config may need no plugin and no other linter. */
  builtInOnly?: boolean | undefined;
  workspace?: Workspace | undefined;
}

/** The translation of one folder's config. */
export interface Migration extends Translation {
  linter: ForeignLinter;
  /** The original config. */
  file: string;
  folder: string;
}

/** A config of ours that is yet to be written. */
export interface Draft {
  path: string;
  text: string;
}

/** For each prefix, the package or the file that the config names. */
export function pluginSources({ plugins = {} }: ConfigFile): [prefix: string, source: string][] {
  return Object.entries(plugins).map(([prefix, entry]) => [prefix, typeof entry === 'string' ? entry : entry.from]);
}
