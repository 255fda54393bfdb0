import { nativeKindNamed } from '../protocol/kinds.ts';
import type { Program } from '../protocol/program.ts';
import { byKey } from '../protocol/questions.ts';
import { readOptionalSymbol } from '../protocol/readers.ts';
import { syntaxTreeOf } from './symbol-questions.ts';

export interface LostTypes {
  file: string;
  /** The module that it imports in vain. `undefined` if it does not parse. */
  missing?: string;
}

/** A cause lies near, and a large package must not be searched through. */
const MOST_FILES = 100;
const IMPORT_DECLARATION = nativeKindNamed('ImportDeclaration');

/** The nearest of these files, and of those that they import, which cannot give all its types. */
export async function causeOfLostTypes(files: readonly string[], program: Program): Promise<LostTypes | undefined> {
  const reached = new Set(files);
  for (const file of reached) {
    const { cause, imported } = await inspect(file, program);
    if (cause) return cause;
    for (const each of imported) if (reached.size < MOST_FILES) reached.add(each);
  }
  return undefined;
}

const inspect = byKey(async (file: string, program): Promise<{ cause?: LostTypes; imported: string[] }> => {
  const hasErrors = (errors: unknown[] | null): boolean => Boolean(errors?.length);
  if (await program.ask('getSyntacticDiagnostics', `"files":[${JSON.stringify(file)}]`, hasErrors)) {
    return { cause: { file }, imported: [] };
  }
  if (file.endsWith('.json')) return { imported: [] };
  const { table } = await syntaxTreeOf(file, program);
  const isForEffect = (specifier: number): boolean => {
    const parent = table.field(specifier, 'parent');
    return table.field(parent, 'kind') === IMPORT_DECLARATION && table.childrenOf(parent)[0] === specifier;
  };
  const specifiers = table.nodesListedAs('imports').filter((specifier) => !isForEffect(specifier));
  const modules = await Promise.all(
    specifiers.map((index) =>
      program.ask('getSymbolAtLocation', `"location":"${index}.#${table.fileId}"`, readOptionalSymbol),
    ),
  );
  const missing = specifiers.find((_, index) => !modules[index]);
  if (missing !== undefined) return { cause: { file, missing: table.stringOf(missing)! }, imported: [] };
  return { imported: modules.flatMap((module) => module!.declarations.map((declaration) => declaration.file)) };
});
