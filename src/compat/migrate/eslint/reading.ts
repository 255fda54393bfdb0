import { shownPath } from '../../../base/files/paths.ts';
import { foundIn } from '../../../base/schema/check.ts';
import { readRuleEntry, type RuleEntry } from '../../../config/rule-entry.ts';
import { globalAccessOf } from '../../../rule/settings.ts';
import type { GlobalAccess } from '../../../syntax/globals.ts';
import type { SourceType } from '../../../syntax/source-kinds.ts';
import { rebased, withoutNegation } from './globs.ts';
import { difference, EVERYWHERE, matching, union, type Scope } from './scope.ts';

/** What an ESLint config says about some files, in either format. Later blocks win. */
export interface Block {
  scope: Scope;
  /** By ESLint's names. */
  rules?: ReadonlyMap<string, RuleEntry>;
  globals?: Readonly<Record<string, GlobalAccess>>;
  environments?: Readonly<Record<string, boolean>>;
  /** An eslintrc file names a parser that may know TypeScript. */
  hasParser?: boolean;
  sourceType?: SourceType | undefined;
  settings?: Readonly<Record<string, unknown>> | undefined;
}

/** Gathers what the config files of a project say. */
export interface Reading {
  /** That of our config. All globs and paths are relative to it. */
  readonly folder: string;
  blocks: Block[];
  ignores: string[];
  /** For each prefix, finds its entry of our `plugins`. That may load code, so it waits until a rule needs it. */
  readonly plugins: Map<string, () => Promise<string | undefined>>;
  readonly notes: Set<string>;
}

/** The files that a glob relative to `base` matches, or after a `!` does not match. */
export function scopeOfGlob(pattern: string, base: string, { folder }: Reading): Scope {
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

export function noteLinterOptions(
  options: { noInlineConfig?: unknown; processor?: unknown },
  scope: Scope,
  reading: Reading,
): void {
  if (options.noInlineConfig) reading.notes.add('For what `noInlineConfig` does, pass --no-inline-config to `check`.');
  if (options.processor && scope.length > 0) reading.notes.add('Processors are not run.');
}

/** We find the tsconfig of a file ourselves, but only by the usual name or through `references`. */
export function noteProject(project: unknown, reading: Reading): void {
  for (const name of [project].flat()) {
    if (typeof name !== 'string' || !/\.json$/.test(name) || /(?:^|[\\/])tsconfig\.json$/.test(name)) continue;
    reading.notes.add(`Types come from the nearest tsconfig.json and its references. To use ${name}, pass --project.`);
  }
}

/** Puts the file's name before a mistake that is found in it. */
export async function inFile(file: string, read: () => Promise<void>): Promise<void> {
  try {
    await read();
  } catch (error) {
    throw foundIn(shownPath(file), error);
  }
}
