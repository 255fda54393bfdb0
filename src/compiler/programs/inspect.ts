// Questions about a whole Program, which the run asks and no rule does.
import path from 'node:path';
import type { SourceFileMetadata } from '#native/dist/api/proto.generated.js';
import { withSlashes } from '../../base/files/paths.ts';
import { isComponent } from '../../syntax/embedded/language.ts';
import { virtualNamesOf } from '../../syntax/embedded/virtual-names.ts';
import { isCheckerLibrary } from '../protocol/file-calls.ts';
import type { NodeTable } from '../protocol/node-table.ts';
import type { Program } from '../protocol/program.ts';
import { referenceOf } from '../protocol/questions.ts';
import { readOptionalSymbol } from '../protocol/readers.ts';
import type { TypeSymbol } from '../types/model.ts';

export interface ModuleFacts {
  /** Files that do not import it can see what it declares. */
  isGlobal: boolean;
  /** For each import, the files that declare its module, as `fileKey` gives them. */
  imports: string[][];
}

export const isDefaultLibrary = isCheckerLibrary;

/** The checker lowers the case of paths where file names ignore it. */
export function fileKey(file: string): string {
  return process.platform === 'linux' ? file : withSlashes(file).toLowerCase();
}

/** In the order in which their global declarations merge. */
export function filesOf(program: Program): Promise<string[]> {
  return program.ask('getSourceFileNames', '', (files: string[]) => files.map((file) => path.normalize(file)));
}

/** Of a file, or of the virtual code that stands for it. `undefined` if the Program has neither. */
export async function nodeTableOfSource(file: string, program: Program): Promise<NodeTable | undefined> {
  for (const name of isComponent(file) ? virtualNamesOf(file) : [file]) {
    const table = await program.nodeTableOf(name);
    if (table) return table;
  }
  return undefined;
}

export async function moduleFactsOf(file: string, program: Program): Promise<ModuleFacts> {
  const table = await program.nodeTableOf(file);
  if (!table || file.endsWith('.json')) return { isGlobal: false, imports: [] };
  const augmentations = table.nodesListedAs('augmentations');
  const isGlobal = !table.isModule || augmentations.length > 0 || table.hasTopLevel('NamespaceExportDeclaration');
  // An augmentation sees the exports of its module, as if it imported them.
  const modules = [...table.nodesListedAs('imports'), ...augmentations].map(async (index) => {
    const module = await moduleNamedAt(index, table, program);
    return module?.declarations.map((declaration) => fileKey(declaration.file)) ?? [];
  });
  const [imports, isRuntime] = await Promise.all([Promise.all(modules), !isGlobal && mayBeJsxRuntime(file, program)]);
  return { isGlobal: isGlobal || isRuntime, imports };
}

/** The module that the specifier with this index leads to. */
export function moduleNamedAt(index: number, table: NodeTable, program: Program): Promise<TypeSymbol | undefined> {
  return program.ask('getSymbolAtLocation', `"location":"${index}.#${table.fileId}"`, readOptionalSymbol);
}

/** Every file with JSX imports the runtime without saying so. */
async function mayBeJsxRuntime(file: string, program: Program): Promise<boolean> {
  if (/jsx-(?:dev-)?runtime/.test(file)) return true;
  const module = await program.ask('getSymbolOfSourceFile', fileParameter(file), readOptionalSymbol);
  if (!module) return false;
  return program.ask('getMemberInModuleExports', `"symbol":${referenceOf(module)},"name":"JSX"`, Boolean);
}

/** Whether the Program came to the file only through imports of packages. */
export function isFromPackage(file: string, program: Program): Promise<boolean> {
  const read = (metadata: SourceFileMetadata | null): boolean => metadata?.isFromExternalLibrary ?? false;
  return program.ask('getSourceFileMetadata', fileParameter(file), read);
}

function fileParameter(file: string): string {
  return `"file":${JSON.stringify(withSlashes(file))}`;
}
