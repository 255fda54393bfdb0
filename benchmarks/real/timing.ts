import fs from 'node:fs';
import path from 'node:path';
import { measure } from '../measure.ts';
import { scratchFolder } from '../work-folder.ts';
import { findingsIn } from './agreement.ts';
import type { Migrated } from './migrated.ts';
import type { ScenarioName } from './project.ts';

/** Medians, in seconds. */
export interface Times {
  ours: number;
  eslint: number;
  /** `eslint --cache`, where it is shown but is not the measure, since it leaves other files' results stale. */
  eslintCached?: number;
}

const FEW_FILES = 50;

/** Times the scenarios of one project. Throws if a linter fails, so that a crash never passes for a fast time. */
export class Timer {
  readonly #project: Migrated;
  readonly #runs: number;
  #eslintCold: number | undefined;
  #edits = 0;

  constructor(project: Migrated, runs: number) {
    this.#project = project;
    this.#runs = runs;
  }

  async time(scenario: ScenarioName): Promise<Times> {
    const { ours, eslint, paths, files } = this.#project;
    if (scenario === 'cold-50') {
      const few = Array.from(
        { length: FEW_FILES },
        (_, index) => files[Math.floor((index * files.length) / FEW_FILES)]!,
      );
      return {
        ours: await this.#median(() => [...cached(ours), ...few], FEW_FILES),
        eslint: await this.#median(() => [...eslint, ...few], FEW_FILES),
      };
    }
    if (scenario === 'cold') {
      return { ours: await this.#median(() => [...cached(ours), ...paths]), eslint: await this.#coldEslint() };
    }
    const edits = scenario === 'edited';
    const times = { ours: await this.#again(ours, edits), eslint: await this.#again(eslint, edits) };
    return edits ? { ours: times.ours, eslint: await this.#coldEslint(), eslintCached: times.eslint } : times;
  }

  async #coldEslint(): Promise<number> {
    return (this.#eslintCold ??= await this.#median(() => [...this.#project.eslint, ...this.#project.paths]));
  }

  /** The time of a run that follows another with the same cache. */
  async #again(linter: readonly string[], edits: boolean): Promise<number> {
    const command = [...cached(linter), ...this.#project.paths];
    await this.#run(command);
    return this.#median(() => {
      if (edits) this.#edit();
      return command;
    });
  }

  /** Gives a file from the middle of the list a new export. */
  #edit(): void {
    const { folder, files } = this.#project;
    const edit = ++this.#edits;
    fs.appendFileSync(path.join(folder, files[files.length >> 1]!), `export const edit${edit} = ${edit};\n`);
  }

  async #median(prepare: () => string[], fileCount?: number): Promise<number> {
    const seconds: number[] = [];
    for (let run = 0; run < this.#runs; run++) seconds.push(await this.#run(prepare(), fileCount));
    return seconds.sort((a, b) => a - b)[seconds.length >> 1]!;
  }

  async #run(nodeArguments: string[], fileCount: number = this.#project.files.length): Promise<number> {
    const { seconds, status, stdout, stderr } = await measure({ nodeArguments }, this.#project.folder);
    const [failure] =
      status === 0 || status === 1 ? findingsIn(stdout, this.#project, fileCount).failures : [`exit ${status}`];
    if (failure !== undefined) throw new Error(`${nodeArguments[0]} failed: ${failure}\n${stderr.slice(0, 2000)}`);
    return seconds;
  }
}

/** With a cache of its own that is still empty. Both linters have these flags. */
function cached(linter: readonly string[]): string[] {
  return [...linter, '--cache', '--cache-location', scratchFolder() + path.sep];
}
