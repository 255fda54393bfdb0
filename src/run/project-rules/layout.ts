import path from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { statOf } from '../../base/files/folders.ts';
import { readManifest } from '../../base/files/json.ts';
import { foldersUpFrom, isInNodeModules, isInside } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { compareText } from '../../base/text/words.ts';
import { ProjectFinder } from '../../compiler/projects/finder.ts';
import type { Project } from '../../compiler/projects/project.ts';
import { resolutionSetupOf, SETUP_OF_PACKAGES, type ResolutionSetup } from '../../compiler/resolution/setup.ts';
import { repositoryAround } from '../git/repository.ts';
import { FileFinder } from '../plan/files.ts';
import type { Plan, Selection } from '../plan/plan.ts';

/** Which source files there are, and which tsconfig governs each, whether the run lints them or not. */
export class Layout {
  readonly #cwd: string;
  readonly #plan: Plan;
  readonly #unsaved: string[];
  readonly #projects: ProjectFinder;
  readonly #owners = new Map<string, Promise<Project>>();
  readonly #namedTsconfigs = new Map<string, string[]>();
  /** By the project's file. */
  readonly #setups = new Map<string, ResolutionSetup>();
  #files: Promise<string[]> | undefined;

  constructor(cwd: string, plan: Plan, { project, overlay }: Selection) {
    this.#cwd = cwd;
    this.#plan = plan;
    const unsaved = (this.#unsaved = [...(overlay?.keys() ?? [])]);
    const tsconfigsFor = (file: string): string[] => this.#namedTsconfigs.get(file) ?? [];
    this.#projects = new ProjectFinder({ cwd, project, unsaved, tsconfigsFor }, plan.folders);
    for (const job of plan.jobs) {
      const owner = Promise.resolve(job.project);
      for (const file of job.files) this.#owners.set(file.path, owner);
    }
  }

  /** The same object for all files of a project. */
  async setupFor(file: string): Promise<ResolutionSetup> {
    if (!this.#owners.has(file) && isInNodeModules(file)) return SETUP_OF_PACKAGES;
    const project = await memoized(this.#owners, file, () => this.#findOwner(file));
    return memoized(this.#setups, project.file, () => resolutionSetupOf(project));
  }

  files(): Promise<string[]> {
    return (this.#files ??= this.#search());
  }

  async #findOwner(file: string): Promise<Project> {
    try {
      this.#namedTsconfigs.set(file, (await this.#plan.configs.configIn(path.dirname(file))).tsconfigsFor(file));
    } catch (error) {
      // A broken config, or tsconfig, is reported by the run that lints its files.
      if (!(error instanceof UsageError)) throw error;
    }
    const [owner] = this.#projects.group([file], () => undefined).keys();
    return owner!;
  }

  /** A file that the config ignores still imports others. */
  async #search(): Promise<string[]> {
    const top = this.#top();
    const finder = new FileFinder(top, this.#plan.folders);
    const found = new Set(await finder.find([top]));
    for (const file of this.#unsaved) if (isInside(top, file) && (await finder.accepts(file))) found.add(file);
    return [...found].sort(compareText);
  }

  #top(): string {
    const folders = foldersUpFrom(this.#cwd);
    const isWorkspace = (folder: string): boolean =>
      statOf(path.join(folder, 'pnpm-workspace.yaml')) !== undefined ||
      readManifest(path.join(folder, 'package.json'))?.['workspaces'] !== undefined;
    const isPackage = (folder: string): boolean => statOf(path.join(folder, 'package.json')) !== undefined;
    return repositoryAround(this.#cwd) ?? folders.findLast(isWorkspace) ?? folders.find(isPackage) ?? this.#cwd;
  }
}
