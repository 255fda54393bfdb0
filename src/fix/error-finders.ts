import type { Overlay } from '../base/files/overlay.ts';
import { rangeOfExtent } from '../base/results/message.ts';
import { LineIndex } from '../base/text/lines.ts';
import { impactOf } from '../compiler/impact/impact.ts';
import type { Checker, Program, ProjectState } from '../compiler/programs/checker.ts';
import { errorsIn, type CompilerError } from '../compiler/programs/diagnostics.ts';
import type { FileToLint } from '../engine/file-to-lint.ts';
import type { ErrorFinder } from './breaking-fixes.ts';
import type { FixEnvironment } from './model.ts';

/** Our own parser, which must be able to read a fixed file again. */
export function syntaxErrorFinder(fileAt: (path: string) => FileToLint, parse: FixEnvironment['parse']): ErrorFinder {
  const errorsOf = async (path: string, text: string): Promise<CompilerError[]> => {
    const result = await parse({ ...fileAt(path), text });
    if (result.failures) throw new Error(result.failures[0]!.message);
    return result.messages.map((problem) => {
      const [offset] = rangeOfExtent(problem, new LineIndex(text));
      return { file: path, offset, code: 0, text: problem.message };
    });
  };
  return {
    async errorsWith(changes, files = [...changes.keys()]) {
      return (await Promise.all(files.map((path) => errorsOf(path, changes.get(path) ?? fileAt(path).text)))).flat();
    },
  };
}

/** The compiler, on one project. */
export class CompilerErrorFinder implements ErrorFinder {
  /** Whether a change that it has seen might be noticed in another project. */
  hasSeenVisibleChange = false;
  readonly #state: ProjectState;
  readonly #checker: Checker;
  readonly #answersFor: (file: string) => boolean;

  constructor(state: ProjectState, checker: Checker, answersFor: (file: string) => boolean) {
    this.#state = state;
    this.#checker = checker;
    this.#answersFor = answersFor;
  }

  async errorsWith(changes: Overlay, files?: readonly string[]): Promise<CompilerError[]> {
    const { project, overlay } = this.#state;
    const emitsDeclarations = ['declaration', 'composite'].some((name) => project.compilerOptions[name] === true);
    const { program: before } = await this.#checker.open(this.#state);
    if (changes.size === 0) return errorsIn(files ?? [], emitsDeclarations, before);
    const errorsAfter = async (after: Program): Promise<CompilerError[]> => {
      if (files) return errorsIn(files, emitsDeclarations, after);
      const { affected, isContained } = await impactOf({
        before,
        after,
        files: [...changes.keys()],
        followsDependencies: false,
        followsDeclarations: true,
      });
      if (!isContained) this.hasSeenVisibleChange = true;
      return errorsIn(affected.filter(this.#answersFor), emitsDeclarations, after);
    };
    return this.#checker.borrow({ ...this.#state, overlay: new Map([...overlay, ...changes]) }, errorsAfter, true);
  }
}
