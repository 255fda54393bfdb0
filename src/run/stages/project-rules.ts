import path from 'node:path';
import type { Overlay } from '../../base/files/overlay.ts';
import { Recorder } from '../../base/reads/recorder.ts';
import { outcomeOf } from '../../base/results/outcome.ts';
import { compareText } from '../../base/text/words.ts';
import { failureOf } from '../../engine/failure.ts';
import { jsonOf } from '../../engine/file-to-lint.ts';
import type { FileToCheck } from '../../engine/project/check.ts';
import { withFindings, type Findings } from '../../engine/project/merge.ts';
import type { FixReport } from '../../fix/fix-files.ts';
import type { LintedFile } from '../../fix/model.ts';
import { FindingsCache } from '../cache/findings-cache.ts';
import { RecordedFiles } from '../cache/recorded-files.ts';
import type { Plan, Selection } from '../plan/plan.ts';
import { FactStore } from '../project-rules/facts.ts';
import { RecordingHost } from '../project-rules/host.ts';
import { Layout } from '../project-rules/layout.ts';
import type { Session } from '../session.ts';
import type { LintedFiles } from './lint-projects.ts';

const NOTHING_FOUND: Findings = { messages: [], failures: [] };

/** Adds the reports of project rules to the results of files that have been walked. */
export class ProjectRules {
  readonly #session: Session;
  readonly #plan: Plan;
  readonly #layout: Layout;
  readonly #linted: LintedFiles;
  readonly #overlay: Overlay;
  #facts: FactStore | undefined;

  constructor(session: Session, plan: Plan, selection: Selection, linted: LintedFiles, overlay: Overlay) {
    this.#session = session;
    this.#plan = plan;
    this.#layout = new Layout(session.cwd, plan, selection);
    this.#linted = linted;
    this.#overlay = overlay;
  }

  /** The run's files as they were loaded. */
  async completeRun(): Promise<LintedFiles> {
    const files = await this.#complete(this.#linted.files, this.#overlay, this.#session.cache);
    this.#facts?.save();
    return { ...this.#linted, files, outcomes: files.map((file) => outcomeOf(file, file.result)) };
  }

  /** Files in a pass of fixing. */
  completePass(files: readonly LintedFile[], overlay: Overlay): Promise<LintedFile[]> {
    return this.#complete(files, overlay, undefined);
  }

  /** A fix in one file may add or end a report in any other. */
  async completeFixes(fixes: FixReport): Promise<FixReport> {
    if (fixes.fixed.length === 0) return fixes;
    const texts = new Map(fixes.fixed.map((file) => [file.path, file.after]));
    const results = new Map(fixes.outcomes.map((outcome) => [outcome.path, outcome.result]));
    const fixed = this.#linted.files.map((file) => ({
      ...file,
      text: texts.get(file.path) ?? file.text,
      result: results.get(file.path) ?? file.result,
    }));
    const files = await this.#complete(fixed, this.#overlay, undefined);
    return { ...fixes, outcomes: files.map((file) => outcomeOf(file, file.result)) };
  }

  async #complete(files: readonly LintedFile[], overlay: Overlay, cache: Session['cache']): Promise<LintedFile[]> {
    const checked = await this.#toCheck(files);
    if (checked.length === 0) return [...files];
    const texts = new Map([...overlay, ...files.map((file) => [file.path, file.text] as const)]);
    const settings = new Map(checked.map((file) => [file.path, file.settings]));
    const host = new RecordingHost(
      new RecordedFiles(cache?.store.disk ?? new Recorder(), texts),
      this.#layout,
      (file, ruleId, asker) => this.#factStore().of(file, ruleId, settings.get(asker)!),
    );
    const stored = cache && new FindingsCache(cache, checked, host);
    let findings = await stored?.lookUp();
    if (!findings) {
      // For a later run on fewer files.
      if (cache) this.#factStore();
      findings = await this.#check(checked, host);
      this.#session.signal.throwIfAborted();
      await stored?.save(findings, this.#session.workers.pool.accesses);
    }
    return files.map((file) =>
      file.result.pending ? { ...file, result: withFindings(file, findings.get(file.path) ?? NOTHING_FOUND) } : file,
    );
  }

  async #toCheck(files: readonly LintedFile[]): Promise<FileToCheck[]> {
    const checked: FileToCheck[] = [];
    for (const { path: file, settings, result } of files) {
      if (!result.pending) continue;
      const { folder } = await this.#plan.configs.configIn(path.dirname(file));
      checked.push({ path: file, configFolder: folder, settings, pending: result.pending });
    }
    return checked.sort((a, b) => compareText(a.path, b.path));
  }

  async #check(checked: readonly FileToCheck[], host: RecordingHost): Promise<Map<string, Findings>> {
    const { workers, forTasks } = this.#session;
    const settings = [...new Set(checked.map((file) => file.settings))];
    const files = checked.map((file) => ({ ...file, settings: settings.indexOf(file.settings) }));
    try {
      return await workers.pool.checkProject(
        { kind: 'project', ...forTasks, files, settings: settings.map(jsonOf) },
        host,
      );
    } catch (error) {
      const findingsOf = ({ pending }: FileToCheck): Findings => ({
        messages: [],
        failures: [{ ...failureOf(error, pending.lists[0]!.ruleIds[0]!), stack: undefined }],
      });
      return new Map(checked.map((file) => [file.path, findingsOf(file)]));
    }
  }

  #factStore(): FactStore {
    if (this.#facts) return this.#facts;
    const store = (this.#facts = new FactStore(this.#session));
    for (const file of this.#linted.files) {
      for (const { ruleIds, facts } of file.result.pending?.lists ?? [])
        store.add(file, ruleIds[0]!, file.settings, facts);
    }
    return store;
  }
}
