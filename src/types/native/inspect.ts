// Questions about a whole Program, which the run asks and no rule does.
import path from 'node:path';
import type { DiagnosticResponse, SourceFileMetadata } from '#native/dist/api/proto.generated.js';
import { withSlashes } from '../../files/paths.ts';
import { readOptionalSymbol, type Method, type Program } from './program.ts';
import { referenceOf } from './questions.ts';

export interface CompilerError {
  file: string;
  offset: number;
  code: number;
  text: string;
}

export interface ModuleFacts {
  /** Files that do not import it can see what it declares. */
  isGlobal: boolean;
  /** For each import, the files that declare its module, as `fileKey` gives them. */
  imports: string[][];
}

const ERROR_CATEGORY = 1;
const DEFAULT_LIBRARY = /\/@typescript\/typescript-[^/]+\/lib\/lib\.(?:[^/]+\.)?d\.ts$/;

export function isDefaultLibrary(file: string): boolean {
  return DEFAULT_LIBRARY.test(withSlashes(file));
}

/** The checker lowers the case of paths where file names ignore it. */
export function fileKey(file: string): string {
  return process.platform === 'linux' ? file : withSlashes(file).toLowerCase();
}

/** In the order in which their global declarations merge. */
export function filesOf(program: Program): Promise<string[]> {
  return program.ask('getSourceFileNames', '', (files: string[]) => files.map((file) => path.normalize(file)));
}

export async function moduleFactsOf(file: string, program: Program): Promise<ModuleFacts> {
  const table = await program.nodeTableOf(file);
  if (!table || file.endsWith('.json')) return { isGlobal: false, imports: [] };
  const augmentations = table.nodesListedAs('augmentations');
  const isGlobal = !table.isModule || augmentations.length > 0 || table.hasTopLevel('NamespaceExportDeclaration');
  // An augmentation sees the exports of its module, as if it imported them.
  const modules = [...table.nodesListedAs('imports'), ...augmentations].map(async (index) => {
    const location = `"location":"${index}.#${table.fileId}"`;
    const module = await program.ask('getSymbolAtLocation', location, readOptionalSymbol);
    return module?.declarations.map((declaration) => fileKey(declaration.file)) ?? [];
  });
  const [imports, isRuntime] = await Promise.all([Promise.all(modules), !isGlobal && mayBeJsxRuntime(file, program)]);
  return { isGlobal: isGlobal || isRuntime, imports };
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

function errorsFrom(method: Method, parameters: string, program: Program): Promise<CompilerError[]> {
  return program.ask(method, parameters, (diagnostics: DiagnosticResponse[] | null) =>
    (diagnostics ?? [])
      .filter(({ category }) => category === ERROR_CATEGORY)
      .map(({ fileName = '', pos, code, text }) => ({ file: path.normalize(fileName), offset: pos, code, text })),
  );
}

/** What `tsc` would report in the files. */
export async function errorsIn(
  files: readonly string[],
  emitsDeclarations: boolean,
  program: Program,
): Promise<CompilerError[]> {
  const methods: Method[] = ['getSyntacticDiagnostics', 'getSemanticDiagnostics'];
  if (emitsDeclarations) methods.push('getDeclarationDiagnostics');
  const errors: CompilerError[] = [];
  // File by file, so that a large project does not look like a checker that is stuck.
  for (const file of files) {
    const parameters = `"files":[${JSON.stringify(withSlashes(file))}]`;
    errors.push(...(await Promise.all(methods.map((method) => errorsFrom(method, parameters, program)))).flat());
  }
  return errors;
}

/** Unknown options, bad values, and missing files, libraries and type packages. Errors about output are not ours. */
const LOSES_TYPES = new Set([2688, 2726, 2727, 5023, 5024, 5025, 6046, 6053]);

/** Mistakes in the tsconfig that may leave types missing. */
export async function configProblemsOf(program: Program): Promise<string[]> {
  const methods = ['getConfigFileParsingDiagnostics', 'getProgramDiagnostics'] as const;
  const errors = (await Promise.all(methods.map((method) => errorsFrom(method, '', program)))).flat();
  // The message about a bad value lists each valid one, and `lib` has a hundred.
  const shortened = ({ text }: CompilerError): string => text.replace(/^((?:[^,]*, ){12}).*/, '$1….');
  return [...new Set(errors.filter(({ code }) => LOSES_TYPES.has(code)).map(shortened))];
}
