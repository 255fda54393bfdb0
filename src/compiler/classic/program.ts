// The classic Programs of one worker, for third-party rules that need TypeScript's own API.
import type ts from 'typescript';
import { isComponent, type Languages } from '../../syntax/embedded/language.ts';
import { virtualNamesOf } from '../../syntax/embedded/virtual-names.ts';
import { unpackClassicInputs, type PackedClassicInputs } from './inputs.ts';
import { buildProgram, type BuiltProgram } from './build.ts';
import { scriptsOf } from './components.ts';

export interface ClassicFile {
  program: ts.Program;
  /** Its nodes have parents. */
  sourceFile: ts.SourceFile;
}

export class ClassicPrograms {
  /** By tsconfig. The one built last comes last. */
  readonly #programs = new Map<string, BuiltProgram & { id: string }>();

  /** A file in the Program of its project. The first call for a project builds that. */
  fileOf(path: string, text: string, classicInputs: PackedClassicInputs, languages: Languages): ClassicFile {
    const program = this.#programOf(classicInputs, languages);
    const names = isComponent(path) ? virtualNamesOf(path) : [path];
    const sourceFile = names.map((name) => program.getSourceFile(name)).find(Boolean);
    if (!sourceFile) throw new Error('TypeScript left the file out of its Program.');
    const [code] = isComponent(path) ? scriptsOf([path], languages, () => text).values() : [text];
    if (sourceFile.text !== code) throw new Error('The file changed while it was being linted.');
    return { program, sourceFile };
  }

  #programOf(packed: PackedClassicInputs, languages: Languages): ts.Program {
    const programs = this.#programs;
    const known = [...programs.values()].find(({ id }) => id === packed.id);
    if (known) return known.program;

    const classicInputs = unpackClassicInputs(packed);
    const earlier = programs.get(classicInputs.tsconfig);
    programs.delete(classicInputs.tsconfig);
    for (const tsconfig of programs.keys()) if (programs.size > packed.concurrency) programs.delete(tsconfig);
    const built = buildProgram(classicInputs, languages, earlier);
    programs.set(classicInputs.tsconfig, { ...built, id: packed.id });
    return built.program;
  }
}
