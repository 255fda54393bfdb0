import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import { isInside } from '../../base/files/paths.ts';
import { FAULTY_COMMENT } from '../../base/results/identity.ts';
import { COMPILER_ERROR } from '../../base/results/message.ts';
import type { Outcome } from '../../base/results/outcome.ts';
import type { Settings } from '../../rule/settings.ts';
import type { Plan, Selection } from '../plan/plan.ts';

/** The file does not parse, or a rule failed on it. */
export function hasFailed({ result }: Outcome): boolean {
  return result.messages.some(({ fatal }) => fatal);
}

/** What a run has looked for. Only there does a problem that was not found count as mended. */
export class Scope {
  readonly #selection: Selection;
  readonly #settings: ReadonlyMap<string, Settings>;
  readonly #failed: ReadonlySet<string>;

  constructor(selection: Selection, { jobs }: Plan, outcomes: readonly Outcome[]) {
    this.#selection = selection;
    this.#settings = new Map(jobs.flatMap(({ files }) => files.map((file) => [file.path, file.settings] as const)));
    this.#failed = new Set(outcomes.filter(hasFailed).map((outcome) => outcome.path));
  }

  covers(file: string, rule: string): boolean {
    if (this.#failed.has(file)) return false;
    const settings = this.#settings.get(file);
    const isCompilerError = COMPILER_ERROR.test(rule);
    const checksTypes = isCompilerError && this.#selection.typeCheck === true;
    // The compiler also checks the files that the config ignores.
    if (!settings) return this.#names(file) && (checksTypes || !statOf(file));
    return isCompilerError ? checksTypes : rule === FAULTY_COMMENT || Boolean(settings.rules[rule]?.severity);
  }

  #names(file: string): boolean {
    const { cwd, paths } = this.#selection;
    return paths.some((given) => isInside(path.resolve(cwd, given), file));
  }
}
