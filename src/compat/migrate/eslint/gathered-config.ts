import { foundIn } from '../../../base/schema/check.ts';
import { readRuleEntry, severityName, type RuleEntry } from '../../../config/rule-entry.ts';
import type { SettingsSection } from '../../../config/schema.ts';
import { globalAccessOf } from '../../../rule/settings.ts';
import type { GlobalAccess } from '../../../syntax/globals.ts';
import type { SourceType } from '../../../syntax/source-kinds.ts';
import type { Workspace } from '../model.ts';
import { rebased, withoutNegation } from './globs.ts';
import { difference, EVERYWHERE, matching, union, type Scope } from './scope.ts';

/** What an ESLint config says about some files, in either format. Later blocks win. */
export interface Block {
  scope: Scope;
  /** By ESLint's names. */
  rules?: ReadonlyMap<string, RuleEntry>;
  globals?: Readonly<Record<string, GlobalAccess>>;
  environments?: Readonly<Record<string, boolean>>;
  sourceType?: SourceType | undefined;
  settings?: Readonly<Record<string, unknown>> | undefined;
  linterOptions?: LinterOptions;
  parsing?: Parsing;
}

/** In our spelling. */
export type LinterOptions = Pick<SettingsSection, 'inlineConfig' | 'unusedDisableComments'>;

/** The `parserOptions` of typescript-eslint that lead to types. */
export interface TypeOptions {
  project?: unknown;
  projectService?: unknown;
  EXPERIMENTAL_useProjectService?: unknown;
  programs?: unknown;
  tsconfigRootDir?: unknown;
}

export interface Parsing {
  /** Whether the parser may know TypeScript. `undefined` where the block names none. */
  knowsTypeScript: boolean | undefined;
  options: TypeOptions;
  /** The folder that ESLint's globs are relative to. */
  base: string;
}

/** Gathers what the config files of a project say. */
export interface GatheredConfig {
  /** That of our config. All globs and paths are relative to it. */
  readonly folder: string;
  blocks: Block[];
  ignores: string[];
  /** For each prefix, finds its entry of our `plugins`. That may load code, so it waits until a rule needs it. */
  readonly plugins: Map<string, () => Promise<string | undefined>>;
  /** For each prefix of a flat config, finds the package or file that has one of its rules. */
  readonly ruleSources: Map<string, (rule: string) => Promise<string | undefined>>;
  readonly notes: Set<string>;
  /** The globs by which the config has ESLint lint files, of any language. */
  readonly fileGlobs: Set<string>;
  /** How the config spells the rules that `blocks` name otherwise. */
  readonly spellings: Map<string, string>;
  readonly workspace: Workspace | undefined;
}

export function emptyConfig(folder: string, workspace: Workspace | undefined): GatheredConfig {
  const sets = { notes: new Set<string>(), fileGlobs: new Set<string>(), spellings: new Map<string, string>() };
  return { folder, workspace, blocks: [], ignores: [], plugins: new Map(), ruleSources: new Map(), ...sets };
}

/** The files for which the last block that has an answer says yes. */
export function scopeWhere(blocks: readonly Block[], answerOf: (block: Block) => unknown): Scope {
  return blocks.reduce((earlier: Scope, block) => {
    const answer = answerOf(block);
    return answer === undefined ? earlier : (answer ? union : difference)(earlier, block.scope);
  }, []);
}

/** Records the patterns of `files`. One that ends in `*` makes ESLint lint no further file. */
export function addFileGlobs(patterns: readonly unknown[], base: string, { folder, fileGlobs }: GatheredConfig): void {
  for (const pattern of patterns) {
    if (typeof pattern !== 'string' || /^!|\*$/.test(pattern)) continue;
    for (const glob of rebased(pattern, base, folder)) fileGlobs.add(glob);
  }
}

/** The files that a glob relative to `base` matches, or after a `!` does not match. */
export function scopeOfGlob(pattern: string, base: string, { folder }: GatheredConfig): Scope {
  const { glob, isNegated } = withoutNegation(pattern);
  const scope = union(...rebased(glob, base, folder).map(matching));
  return isNegated ? difference(EVERYWHERE, scope) : scope;
}

/** Throws a `ConfigMistake`. */
export function rulesOf(rules: Readonly<Record<string, unknown>> = {}): Map<string, RuleEntry> {
  const given = Object.entries(rules).filter(([, value]) => value !== undefined);
  return new Map(
    given.map(([name, value]) => {
      const [level, ...options] = Array.isArray(value) ? (value as unknown[]) : [value];
      const severity = typeof level === 'string' ? level.toLowerCase() : level;
      return [name, readRuleEntry([severity, ...options], `rules.${name}`)];
    }),
  );
}

export function globalsOf(globals: Readonly<Record<string, unknown>> = {}): Record<string, GlobalAccess> {
  return Object.fromEntries(Object.entries(globals).map(([name, value]) => [name, globalAccessOf(String(value))]));
}

/** Throws a `ConfigMistake`. In an eslintrc file as in a flat config, `true` means a warning. */
export function linterOptionsOf(
  given: { noInlineConfig?: unknown; reportUnusedDisableDirectives?: unknown } = {},
): LinterOptions {
  const { noInlineConfig, reportUnusedDisableDirectives: unused } = given;
  const level = typeof unused === 'boolean' ? Number(unused) : unused;
  return {
    ...(noInlineConfig !== undefined && { inlineConfig: !noInlineConfig }),
    ...(level !== undefined && {
      unusedDisableComments: severityName(readRuleEntry(level, 'reportUnusedDisableDirectives').severity),
    }),
  };
}

export function noteProcessor(processor: unknown, scope: Scope, { notes }: GatheredConfig): void {
  if (processor && scope.length > 0) notes.add('Processors are not run.');
}

/** Puts the file's name before a mistake that is found in it. */
export async function inFile(file: string, read: () => Promise<void>): Promise<void> {
  try {
    await read();
  } catch (error) {
    throw foundIn(file, error);
  }
}
