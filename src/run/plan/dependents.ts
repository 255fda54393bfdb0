import path from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { readManifest } from '../../base/files/json.ts';
import { foldersUpFrom, isInNodeModules, isInside } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import type { Project } from '../../compiler/projects/project.ts';
import type { DependentProjects } from '../../fix/model.ts';
import { holdsTypeScript, isDeclarationFile } from '../../syntax/source-kinds.ts';
import { repositoryAround, superprojectOf } from '../git/repository.ts';
import { FileFinder } from './files.ts';
import type { Plan } from './plan.ts';

/**
 * The projects that a fix might break: those of the run and all others in the repository. Only building a project's
 * Program shows whether it imports a file, since a relative path or a linked package can lead anywhere.
 */
export class Dependents implements DependentProjects {
  /** About projects that could not be read. */
  readonly notices = new Set<string>();
  readonly #cwd: string;
  readonly #plan: Plan;
  /** The files of each project that stands in for a missing tsconfig. */
  readonly #looseFiles = new Map<Project, ReadonlySet<string>>();
  readonly #outermost = new Map<string, string>();
  #all: Promise<Project[]> | undefined;

  constructor(cwd: string, plan: Plan) {
    this.#cwd = cwd;
    this.#plan = plan;
    for (const { project, files } of plan.jobs) {
      if (isLoose(project)) this.#looseFiles.set(project, new Set(files.map((file) => file.path)));
    }
  }

  all(): Promise<Project[]> {
    return (this.#all ??= this.#search());
  }

  /** Whether errors that the project finds in a file count. A loose project also holds files that another checks. */
  answersFor(project: Project, file: string): boolean {
    return this.#looseFiles.get(project)?.has(file) ?? !isInNodeModules(file);
  }

  async #search(): Promise<Project[]> {
    const { jobs, projects } = this.#plan;
    const found = new Set(jobs.map(({ project }) => project));
    const linted = new Set(jobs.flatMap(({ files }) => files.map((file) => file.path)));
    const loose: string[] = [];
    for (const [folder, files] of await this.#sourcesByFolder()) {
      try {
        for (const project of projects.projectsIn(folder)) found.add(project);
        // A file may also belong to a tsconfig with a name of its own, or to none.
        for (const [project, members] of projects.group(files.filter((file) => !linted.has(file)))) {
          if (isLoose(project)) loose.push(...members);
          else found.add(project);
        }
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        this.notices.add(`Fixes were not checked against one project. ${error.message}`);
      }
    }
    for (const [project, members] of projects.group(loose)) {
      this.#looseFiles.set(project, new Set(members));
      found.add(project);
    }
    return [...found];
  }

  async #sourcesByFolder(): Promise<Map<string, string[]>> {
    const { jobs, folders } = this.#plan;
    // A file that the config ignores must still compile.
    const finder = new FileFinder(this.#cwd, folders);
    const sources = new Map<string, string[]>();
    for (const top of new Set(jobs.map(({ project }) => this.#topAbove(project.folder)))) {
      for (const folder of await finder.foldersIn(top)) {
        const files: string[] = [];
        for (const name of folders.list(folder).files) {
          const file = path.join(folder, name);
          if (holdsTypeScript(file) && !isDeclarationFile(file) && (await finder.accepts(file))) files.push(file);
        }
        sources.set(folder, files);
      }
    }
    return sources;
  }

  #topAbove(folder: string): string {
    const isRoot = (each: string): boolean =>
      each === this.#cwd ||
      ['tsconfig.json', 'pnpm-workspace.yaml'].some((name) => this.#plan.folders.hasFile(each, name)) ||
      readManifest(path.join(each, 'package.json'))?.['workspaces'] !== undefined;
    const repository = repositoryAround(folder);
    return repository ? this.#outermostAround(repository) : (foldersUpFrom(folder).findLast(isRoot) ?? folder);
  }

  /** A submodule's parent may import it. So may the project in which the command runs, from any clone inside it. */
  #outermostAround(top: string): string {
    return memoized(this.#outermost, top, () => {
      const parent = superprojectOf(top);
      if (parent !== undefined) return this.#outermostAround(parent);
      if (top === this.#cwd || !isInside(this.#cwd, top)) return top;
      const isProject = ['package.json', 'tsconfig.json'].some((name) => this.#plan.folders.hasFile(this.#cwd, name));
      return isProject || repositoryAround(this.#cwd) ? this.#topAbove(this.#cwd) : top;
    });
  }
}

function isLoose({ file, origin }: Project): boolean {
  return file !== origin;
}
