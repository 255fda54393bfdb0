import { isRecord } from '../../../base/schema/check.ts';
import { mergeDeeply } from '../../../config/config.ts';
import { changed, UNSET, type Cases } from './cases.ts';
import { environmentScopes, isEdition } from './environments.ts';
import { isData } from './options.ts';
import type { Block, GatheredConfig } from './gathered-config.ts';
import type { Scope } from './scope.ts';
import type { Section, Sections, Slot } from './sections.ts';
import { projectOf } from './types.ts';

/** Writes what tells rules about the names in a file. */
export function writeGlobals(blocks: readonly Block[], sections: Sections): void {
  writeEnvironments(blocks, sections);
  const sourceTypes = blocks.map(({ scope, sourceType }) => ({ scope, table: sourceType ? { sourceType } : {} }));
  writeTables(sourceTypes, sections, (section, _, value) => (section.sourceType = value));
  const globals = blocks.map(({ scope, globals: table = {} }) => ({ scope, table }));
  writeTables(globals, sections, (section, name, value) => ((section.globals ??= {})[name] = value));
}

/** Writes the keys that are about a run, and not about a rule. */
export function writeLinterOptions(blocks: readonly Block[], gathered: GatheredConfig, sections: Sections): void {
  const tables = blocks.map((block) => {
    const project = projectOf(block, gathered);
    return { scope: block.scope, table: { ...block.linterOptions, ...(project && { project }) } };
  });
  writeTables<unknown>(tables, sections, (section, name, value) => Object.assign(section, { [name]: value }));
}

/** Writes the settings that plugins share, and gives notes about those that it could not. */
export function writeSharedSettings(blocks: readonly Block[], sections: Sections): string[] {
  const lost = new Set<string>();
  const tables = blocks.map(({ scope, settings = {} }) => {
    const entries = Object.entries(settings);
    for (const [name, value] of entries) if (!isData(value)) lost.add(name);
    return { scope, table: Object.fromEntries(entries.filter(([, value]) => isData(value))) };
  });
  writeTables(tables, sections, (section, name, value) => ((section.settings ??= {})[name] = value));
  return [...lost].map((name) => `The setting "${name}" was left out, since it holds code.`);
}

/** An override can only add an environment, so each is given to just the files that keep it. */
function writeEnvironments(blocks: readonly Block[], sections: Sections): void {
  for (const [name, list] of environmentScopes(blocks)) {
    if (isEdition(name)) continue;
    for (const scope of list) (sections.at(sections.slotFor(scope)).environments ??= []).push(name);
  }
}

function writeTables<Value>(
  tables: readonly { scope: Scope; table: Readonly<Record<string, Value | undefined>> }[],
  sections: Sections,
  write: (section: Section, name: string, value: Value) => unknown,
): void {
  const byName = new Map<string, Cases<Value>>();
  for (const { scope, table } of tables) {
    for (const [name, value] of Object.entries(table)) {
      const merged = (earlier: unknown) =>
        isRecord(earlier) && isRecord(value) ? (mergeDeeply(earlier, value) as Value) : value;
      byName.set(name, changed(byName.get(name) ?? UNSET, scope, merged));
    }
  }
  for (const [name, cases] of byName) {
    const slots: Slot[] = [];
    for (const { scope, value } of cases) {
      if (value === undefined) continue;
      slots.push(sections.slotFor(scope, slots));
      write(sections.at(slots.at(-1)!), name, value);
    }
  }
}
