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

export interface RuleAccount {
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
  account: RuleAccount[];
  /** Whole sentences about anything else that did not carry over. */
  notes: string[];
}
