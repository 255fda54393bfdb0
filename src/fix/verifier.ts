import { shownPath } from '../files/paths.ts';
import { memoized } from '../memoized.ts';
import type { Project } from '../project/project.ts';
import type { ProjectState } from '../run/host.ts';
import type { Workspace } from '../run/workspace.ts';
import { filesOf, type CompilerError } from '../types/native/inspect.ts';
import type { Overlay } from '../types/native/snapshot.ts';
import { CompilerJudge, syntaxJudge } from './judges.ts';
import type { Candidate, LintedFile } from './model.ts';
import { sift } from './sift.ts';

export interface Surroundings {
  workspace: Workspace;
  /** Every project that might import a fixed file. Searched for only when that could matter. */
  allProjects: () => Promise<readonly Project[]>;
  checksTypes: boolean;
}

/** Finds the edits that would break the files as they are now. */
export class Verifier {
  readonly #overlay: Overlay;
  readonly #fileAt: (path: string) => LintedFile;
  readonly #surroundings: Surroundings;
  readonly #states = new Map<Project, ProjectState>();

  /** `overlay` has each text that is not the one on disk. */
  constructor(overlay: Overlay, fileAt: (path: string) => LintedFile, surroundings: Surroundings) {
    this.#overlay = overlay;
    this.#fileAt = fileAt;
    this.#surroundings = surroundings;
  }

  stateOf(project: Project): ProjectState {
    return memoized(this.#states, project, () => ({ project, overlay: this.#overlay }));
  }

  /** Gives the candidates to withhold, each with the error that it would add, in words. */
  async check(candidates: readonly Candidate[]): Promise<Map<Candidate, string>> {
    const { workspace, allProjects, checksTypes } = this.#surroundings;
    const withheld = await sift(candidates, this.#textOf, syntaxJudge(this.#fileAt, workspace.pool));
    const projects = new Set(checksTypes ? candidates.map(({ path }) => this.#fileAt(path).project) : []);
    /** The edits that each project has passed. Withholding one of them for another's sake makes it check again. */
    const passed = new Map<Project, readonly Candidate[]>();
    const isOpen = (project: Project): boolean => passed.get(project)?.some((each) => withheld.has(each)) ?? true;

    for (let project; (project = [...projects].find(isOpen));) {
      const state = this.stateOf(project);
      const isVisible = await workspace.withHost(async (host) => {
        const members = new Set(await filesOf((await host.open(state)).program));
        const relevant = candidates.filter((each) => members.has(each.path) && !withheld.has(each));
        const judge = new CompilerJudge(state, host);
        for (const [culprit, error] of await sift(relevant, this.#textOf, judge)) withheld.set(culprit, error);
        passed.set(
          state.project,
          relevant.filter((each) => !withheld.has(each)),
        );
        return judge.hasSeenVisibleChange;
      });
      if (isVisible && passed.get(project)!.length > 0) for (const other of await allProjects()) projects.add(other);
    }
    return new Map([...withheld].map(([candidate, error]) => [candidate, inWords(error, candidate)]));
  }

  readonly #textOf = (path: string): string => this.#fileAt(path).text;
}

function inWords({ file, code, text }: CompilerError, { path }: Candidate): string {
  const where = file === path ? '' : ` in ${shownPath(file)}`;
  return code === 0 ? `it would not parse. ${text}` : `it would add a compiler error${where}. TS${code}: ${text}`;
}
