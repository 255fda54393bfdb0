import type { CheckContext, Project } from 'tslint-ng';
import { getOrCreate, takeUnseen } from '../../shared/collections.ts';
import { isDeclarationFile } from '../../shared/project/paths.ts';
import type { Export, Import, ModuleSummary } from './module-summary.ts';
import { targetOf } from './targets.ts';

type Modules = Project<ModuleSummary>;
type Place = Pick<CheckContext<ModuleSummary>, 'facts' | 'path' | 'project' | 'settings'>;

/** An export, with the file whose statement makes it. */
export interface Binding extends Export {
  file: string;
}

/** All that a module exports, with what `export *` brings in. */
export interface ExportTable {
  file: string;
  names: ReadonlyMap<string, Binding>;
  /** It may have further names. */
  isOpen: boolean;
}

const tablesByProject = new WeakMap<Modules, Map<string, Promise<ExportTable | undefined>>>();

/** Others write the types in `@types`, which may lag behind the package. */
async function summaryOf(file: string | undefined, project: Modules): Promise<ModuleSummary | undefined> {
  if (file === undefined || /[\\/]@types[\\/]/.test(file)) return undefined;
  const summary = (await project.factsOf(file))?.[0];
  return summary?.isOpen ? undefined : summary;
}

async function buildTable(file: string, project: Modules): Promise<ExportTable | undefined> {
  if (!(await summaryOf(file, project))) return undefined;
  const table = { file, names: new Map<string, Binding>(), isOpen: false };
  const seen = new Set<string | undefined>([file]);
  for (let level = [...seen]; level.length > 0;) {
    const summaries = await Promise.all(level.map((each) => summaryOf(each, project)));
    const further = level.flatMap((each, index) => {
      const summary = summaries[index];
      table.isOpen ||= !summary;
      for (const exported of summary?.exports ?? []) {
        const isPassedOn = each === file || exported.name !== 'default';
        if (isPassedOn) getOrCreate(table.names, exported.name, () => ({ ...exported, file: each! }));
      }
      return summary?.stars.map(({ from }) => project.resolve(from, each!)) ?? [];
    });
    level = takeUnseen(await Promise.all(further), seen);
  }
  return table;
}

function tableAt(file: string | undefined, project: Modules): Promise<ExportTable | undefined> | undefined {
  const tables = getOrCreate(tablesByProject, project, () => new Map<string, Promise<ExportTable | undefined>>());
  return file === undefined ? undefined : getOrCreate(tables, file, () => buildTable(file, project));
}

/** Of a module that the checked file names. `undefined` if its exports cannot be known, or `import/ignore` matches it. */
export async function tableOf(name: string, place: Place): Promise<ExportTable | undefined> {
  const file = await targetOf(name, place);
  const ignored = [place.settings['import/ignore'] ?? []].flat().map(String);
  return file === undefined || ignored.some((pattern) => new RegExp(pattern).test(file))
    ? undefined
    : tableAt(file, place.project);
}

/** The chosen imports of the checked file, as far as the exports of their modules are known. */
export async function importsWithTables(
  place: Place,
  isChosen: (imported: Import) => boolean,
): Promise<(Import & { table: ExportTable })[]> {
  const chosen = place.facts[0]!.imports.filter(isChosen);
  const tables = await Promise.all(chosen.map(({ from }) => tableOf(from, place)));
  return chosen.flatMap((each, index) => (tables[index] ? { ...each, table: tables[index] } : []));
}

/** Whether the module surely has no export of this name. */
export function lacks({ file, names, isOpen }: ExportTable, name: string): boolean {
  if (names.has(name)) return false;
  // Declarations may describe CommonJS, whose default export is the module itself.
  return name === 'default' ? !isDeclarationFile(file) : !isOpen;
}

/** Where a name leads through re-exports, as far as that is known. */
export interface Trail {
  /** The same text for two names that mean the same thing. */
  identity: string;
  /** Set if the name stands for a module's namespace. */
  namespace?: ExportTable | undefined;
  /** A module on the way lacks the name. */
  isBroken?: boolean;
}

export async function follow(
  table: ExportTable,
  name: string,
  project: Modules,
  seen = new Set<Binding>(),
): Promise<Trail> {
  if (name === '*') return { identity: table.file, namespace: table };
  const binding = table.names.get(name);
  if (!binding) return { identity: `${table.file} ${name}`, isBroken: lacks(table, name) };
  if (!binding.origin || seen.has(binding)) return { identity: `${binding.file} ${name}` };
  const target = await project.resolve(binding.origin.from, binding.file);
  const next = await tableAt(target, project);
  if (!next) return { identity: `${target ?? binding.origin.from} ${binding.origin.name}` };
  return follow(next, binding.origin.name, project, seen.add(binding));
}
