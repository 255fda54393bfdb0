import type { Overlay } from '../base/files/overlay.ts';
import { shownPath } from '../base/files/paths.ts';
import { memoized } from '../base/memoized.ts';
import type { ProjectState } from '../compiler/programs/checker.ts';
import type { CompilerError } from '../compiler/programs/diagnostics.ts';
import { filesOf } from '../compiler/programs/inspect.ts';
import { checkAlike } from '../compiler/projects/comparison.ts';
import type { Project } from '../compiler/projects/project.ts';
import { sourceOf } from '../syntax/embedded/virtual-names.ts';
import type { NamesOf } from './aliases.ts';
import { findBreakingFixes } from './breaking-fixes.ts';
import { CompilerErrorFinder, syntaxErrorFinder } from './error-finders.ts';
import type { Candidate, FixEnvironment, LintedFile } from './model.ts';

export interface VerifierContext extends FixEnvironment {
  namesOf: NamesOf;
  checksTypes: boolean;
  /** Another object once files have been written. */
  disk: object;
}

interface Verdict {
  withheld: Map<Candidate, CompilerError>;
  passed: Candidate[];
  /** Whether files that import the changed ones might notice. */
  isVisible: boolean;
}

/** Finds the edits that would break the files as they are now. */
export class Verifier {
  readonly #overlay: Overlay;
  readonly #fileAt: (path: string) => LintedFile;
  readonly #context: VerifierContext;
  readonly #states = new Map<Project, ProjectState>();

  /** `overlay` has each text that is not the one on disk. */
  constructor(overlay: Overlay, fileAt: (path: string) => LintedFile, context: VerifierContext) {
    this.#overlay = overlay;
    this.#fileAt = fileAt;
    this.#context = context;
  }

  stateOf(project: Project): ProjectState {
    return memoized(this.#states, project, () => ({ project, overlay: this.#overlay, disk: this.#context.disk }));
  }

  /** Gives the candidates to withhold, each with the error that it would add, in words. */
  async check(candidates: readonly Candidate[]): Promise<Map<Candidate, string>> {
    const { parse, dependents, checksTypes, cwd } = this.#context;
    const parser = syntaxErrorFinder(this.#fileAt, parse);
    const withheld = await findBreakingFixes(candidates, { textOf: this.#textOf, namesOf: (path) => [path] }, parser);
    const projects = new Set(checksTypes ? candidates.map(({ path }) => this.#fileAt(path).project) : []);
    /** The edits that each project has passed. Withholding one of them for another's sake makes it check again. */
    const passed = new Map<Project, readonly Candidate[]>();
    const nextProject = (): Project | undefined =>
      [...projects].find((project) => passed.get(project)?.some((each) => withheld.has(each)) ?? true);

    for (let project = nextProject(); project; project = nextProject()) {
      const open = candidates.filter((each) => !withheld.has(each));
      const verdict = await this.#compile(project, open);
      for (const [culprit, error] of verdict.withheld) withheld.set(culprit, error);
      passed.set(project, verdict.passed);
      if (verdict.passed.length === 0) continue;
      // A project that imports the source of a changed file compiles that too, with its own options.
      for (const other of await dependents.all())
        if (verdict.isVisible || !checkAlike(project, other)) projects.add(other);
    }
    return new Map([...withheld].map(([candidate, error]) => [candidate, inWords(error, candidate, cwd)]));
  }

  #compile(project: Project, candidates: readonly Candidate[]): Promise<Verdict> {
    const { withChecker, dependents, namesOf } = this.#context;
    const state = this.stateOf(project);
    return withChecker(async (checker) => {
      const members = new Set((await filesOf((await checker.open(state)).program)).map(sourceOf));
      const namesHere = (path: string): string[] => namesOf(path).filter((name) => members.has(name));
      const relevant = candidates.filter(({ path }) => namesHere(path).length > 0);
      const errorFinder = new CompilerErrorFinder(state, checker, (file) => dependents.answersFor(project, file));
      const withheld = await findBreakingFixes(relevant, { textOf: this.#textOf, namesOf: namesHere }, errorFinder);
      const passed = relevant.filter((each) => !withheld.has(each));
      return { withheld, passed, isVisible: errorFinder.hasSeenVisibleChange };
    });
  }

  readonly #textOf = (path: string): string => this.#fileAt(this.#context.namesOf(path)[0]!).text;
}

function inWords({ file, code, text }: CompilerError, { path }: Candidate, cwd: string): string {
  const where = file === path ? '' : ` in ${shownPath(file, cwd)}`;
  return code === 0 ? `it would not parse. ${text}` : `it would add a compiler error${where}. TS${code}: ${text}`;
}
