import { messageOf, UsageError } from '../../base/errors.ts';
import type { Overlay } from '../../base/files/overlay.ts';
import { shownFiles } from '../../base/files/paths.ts';
import { readContent } from '../../base/files/read.ts';
import { memoized } from '../../base/memoized.ts';
import type { Outcome } from '../../base/results/outcome.ts';
import { compareText } from '../../base/text/words.ts';
import type { Checker, ProjectState } from '../../compiler/programs/checker.ts';
import { diagnosticsOf, type Diagnostic } from '../../compiler/programs/diagnostics.ts';
import { falseErrorTest } from '../../compiler/programs/false-errors.ts';
import { isForTypeScript5 } from '../../compiler/projects/translate.ts';
import { readTsconfig } from '../../compiler/projects/tsconfig.ts';
import type { Fixed } from '../../fix/model.ts';
import { holdsTypeScript } from '../../syntax/source-kinds.ts';
import type { ProjectCache } from '../cache/project-cache.ts';
import type { Job } from '../plan/plan.ts';
import type { Session } from '../session.ts';
import { placed, withErrors, type Placed } from './messages.ts';

/** A project's Program as linting has left it. */
export interface LintedProgram {
  checker: Checker;
  state: ProjectState;
  cache?: ProjectCache | undefined;
}

/** What `tsc --noEmit` reports for each project of a run. */
export class TypeCheck {
  /** Projects that could not be checked. */
  readonly failures: string[] = [];
  readonly #session: Session;
  readonly #isForFilesAlone: boolean;
  readonly #errors = new Map<Job, Placed[]>();
  /** The texts that are not on disk as the checker saw them. */
  readonly #texts = new Map<string, string>();
  /** TypeScript files that lie beside a project, which `tsc` would not look at. */
  readonly #outsideFiles: string[] = [];

  constructor(session: Session, isForFilesAlone: boolean) {
    this.#session = session;
    this.#isForFilesAlone = isForFilesAlone;
  }

  get notices(): string[] {
    if (this.#outsideFiles.length === 0) return [];
    const files = shownFiles(this.#outsideFiles.toSorted(compareText));
    return [`No tsconfig includes ${files}. As with tsc, only what a project includes or imports is type-checked.`];
  }

  async check(job: Job, overlay: Overlay, program: LintedProgram): Promise<void> {
    const { file, origin } = job.project;
    for (const [path, text] of overlay) this.#texts.set(path, text);
    if (origin === undefined || origin === file) await this.#compile(job, program);
    else for (const path of typeScriptFilesOf(job)) this.#outsideFiles.push(path);
  }

  /** A fix adds no error, but may mend or move one in any file. */
  async checkAgain(fixed: readonly Fixed[]): Promise<void> {
    if (fixed.length === 0) return;
    for (const { path, after } of fixed) this.#texts.set(path, after);
    const again = (job: Job, checker: Checker): Promise<void> =>
      this.#compile(job, { checker, state: { project: job.project, overlay: new Map(this.#texts) } });
    await Promise.all(
      [...this.#errors.keys()].map((job) => this.#session.workers.withChecker((checker) => again(job, checker))),
    );
  }

  /** A file that was not linted gets an outcome if it has errors. */
  addTo(outcomes: Map<string, Outcome>): void {
    const byFile = new Map<string, Diagnostic[]>();
    for (const error of [...this.#errors.values()].flat()) memoized(byFile, error.file, () => []).push(error);
    for (const [path, errors] of byFile) {
      const outcome = outcomes.get(path) ?? { path, result: { messages: [], suppressed: [] } };
      outcomes.set(path, withErrors(outcome, outcome.text ?? this.#textOf(path), errors));
    }
  }

  async #compile(job: Job, { checker, state, cache }: LintedProgram): Promise<void> {
    const { project } = job;
    const { origin, folder } = project;
    const given = origin === undefined ? {} : readTsconfig(origin).options;
    const inProject = this.#isForFilesAlone ? job.files.map(({ path }) => path) : undefined;
    const choice = {
      // With no tsconfig, nobody has asked for JavaScript to be checked.
      files: origin === undefined ? typeScriptFilesOf(job) : inProject,
      checksTypes: !given['noCheck'],
      emitsDeclarations: Boolean(given['declaration'] ?? given['composite']),
    };
    if (choice.files?.length === 0) return;
    const ask = async (): Promise<Diagnostic[]> => diagnosticsOf((await checker.open(state)).program, choice);
    const isFalseError = falseErrorTest(given, isForTypeScript5(given, folder));
    this.#errors.delete(job);
    try {
      const found = await this.#session.timing.measure(
        'Check types',
        () => cache?.history.diagnostics(choice.checksTypes, ask) ?? ask(),
      );
      const errors = found.filter((each) => !isFalseError(each));
      this.#errors.set(
        job,
        errors.map((each) => placed(each, project, job.files[0]!.path, this.#textOf)),
      );
    } catch (error) {
      if (error instanceof UsageError) throw error;
      this.failures.push(`${origin ?? folder} could not be type-checked. ${messageOf(error)}`);
    }
  }

  readonly #textOf = (path: string): string => {
    const content = this.#texts.has(path) ? undefined : readContent(path);
    return content?.kind === 'text' ? content.text : (this.#texts.get(path) ?? '');
  };
}

function typeScriptFilesOf({ files }: Job): string[] {
  return files.map(({ path }) => path).filter((path) => holdsTypeScript(path));
}
