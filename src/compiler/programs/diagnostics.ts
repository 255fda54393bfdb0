import path from 'node:path';
import type { DiagnosticResponse } from '#native/dist/api/proto.generated.js';
import { withSlashes } from '../../base/files/paths.ts';
import type { Range } from '../../base/text/range.ts';
import { isComponent } from '../../syntax/embedded/language.ts';
import { sourceOf } from '../../syntax/embedded/virtual-names.ts';
import type { Method, Program } from '../protocol/program.ts';
import { inComponents } from './component-errors.ts';
import { filesOf, isDefaultLibrary } from './inspect.ts';

/** An error in full, as `tsc` would print it. Plain data, since it is cached. */
export interface Diagnostic {
  /** `undefined` for one about the whole Program. */
  file: string | undefined;
  range: Range;
  code: number;
  /** With the lines that explain it. */
  text: string;
  related: Diagnostic[];
}

export interface CompilerError {
  file: string;
  offset: number;
  code: number;
  text: string;
}

export interface DiagnosticChoice {
  /** Left out, all files of the Program. */
  files?: readonly string[] | undefined;
  /** Off, only syntax and options are checked. */
  checksTypes: boolean;
  emitsDeclarations: boolean;
}

const ERROR_CATEGORY = 1;

export async function diagnosticsOf(program: Program, choice: DiagnosticChoice): Promise<Diagnostic[]> {
  const semantic: Method[] = choice.checksTypes ? ['getSemanticDiagnostics'] : [];
  if (choice.emitsDeclarations) semantic.push('getDeclarationDiagnostics');

  const found: Diagnostic[][] = [];
  // File by file, so that a large project does not look like a checker that is stuck.
  const files = choice.files ? await namesOf(choice.files, program) : await filesOf(program);
  for (const file of files.filter((each) => !isDefaultLibrary(each))) {
    const syntactic = await ask(['getSyntacticDiagnostics'], program, file);
    // What the compiler makes of a file that does not parse is noise.
    found.push(syntactic.length > 0 ? syntactic : await ask(semantic, program, file));
  }
  // Last, since checking a file can show that a global type is missing.
  found.push(await ask(['getConfigFileParsingDiagnostics', 'getProgramDiagnostics', 'getGlobalDiagnostics'], program));
  return found.flat();
}

/** What `tsc` would report in the files. */
export async function errorsIn(
  files: readonly string[],
  emitsDeclarations: boolean,
  program: Program,
): Promise<CompilerError[]> {
  const methods: Method[] = ['getSyntacticDiagnostics', 'getSemanticDiagnostics'];
  if (emitsDeclarations) methods.push('getDeclarationDiagnostics');
  const errors: Diagnostic[][] = [];
  for (const file of await namesOf(files, program)) errors.push(await ask(methods, program, file));
  return errors
    .flat()
    .map(({ file = '', range, code, text }) => ({ file, offset: range[0], code, text: headOf(text) }));
}

/** Unknown options, bad values, and missing files, libraries and type packages. Errors about output are not ours. */
const LOSES_TYPES = new Set([2688, 2726, 2727, 5023, 5024, 5025, 6046, 6053]);

/** Mistakes in the tsconfig that may leave types missing. */
export async function configProblemsOf(program: Program): Promise<string[]> {
  const errors = await ask(['getConfigFileParsingDiagnostics', 'getProgramDiagnostics'], program);
  // The message about a bad value lists each valid one, and `lib` has a hundred.
  const shortened = ({ text }: Diagnostic): string => headOf(text).replace(/^((?:[^,]*, ){12}).*/, '$1….');
  return [...new Set(errors.filter(({ code }) => LOSES_TYPES.has(code)).map(shortened))];
}

/** The checker's names for the files. */
async function namesOf(files: readonly string[], program: Program): Promise<readonly string[]> {
  if (!files.some(isComponent)) return files;
  const virtual = new Map((await filesOf(program)).map((name) => [sourceOf(name), name]));
  return files.flatMap((file) => (isComponent(file) ? (virtual.get(file) ?? []) : file));
}

/** About one file, or else the whole Program. */
async function ask(methods: readonly Method[], program: Program, file?: string): Promise<Diagnostic[]> {
  const parameters = file === undefined ? '' : `"files":[${JSON.stringify(withSlashes(file))}]`;
  const errors = await Promise.all(methods.map((method) => program.ask(method, parameters, readErrors)));
  return inComponents(errors.flat(), program);
}

function headOf(text: string): string {
  return text.split('\n', 1)[0]!;
}

function readErrors(responses: DiagnosticResponse[] | null): Diagnostic[] {
  return (responses ?? []).filter(({ category }) => category === ERROR_CATEGORY).map(toDiagnostic);
}

function toDiagnostic(response: DiagnosticResponse): Diagnostic {
  const { fileName, pos, end, code, relatedInformation = [] } = response;
  return {
    file: fileName ? path.normalize(fileName) : undefined,
    range: [Math.max(0, pos), Math.max(0, end)],
    code,
    text: linesOf(response).join('\n'),
    related: relatedInformation.map(toDiagnostic),
  };
}

function linesOf({ text, messageChain = [] }: DiagnosticResponse): string[] {
  return [text, ...messageChain.flatMap(linesOf).map((line) => `  ${line}`)];
}
