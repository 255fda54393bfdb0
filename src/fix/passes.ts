import { messageOf, UsageError } from '../base/errors.ts';
import type { Overlay } from '../base/files/overlay.ts';
import { memoized } from '../base/memoized.ts';
import { usedClassicProgram } from '../base/results/result.ts';
import { impactOf } from '../compiler/impact/impact.ts';
import type { Checker } from '../compiler/programs/checker.ts';
import type { Project } from '../compiler/projects/project.ts';
import { hasTypedPlugin, needsTypes } from '../engine/file-to-lint.ts';
import type { FixingFile } from './fixing-file.ts';
import type { FixOptions, LintedFile, Offer } from './model.ts';
import { Verifier, type VerifierContext } from './verifier.ts';

/** Far more than nested fixes need. It stops rules that keep growing the text, which no cycle would show. */
const MAX_PASSES = 40;

/** Applies edits in memory, pass after pass with fresh types, until none is left. */
export class Passes {
  /** Why fixes could not be verified. */
  failure: string | undefined;
  readonly #files: ReadonlyMap<string, FixingFile>;
  readonly #context: VerifierContext;
  /** Files whose result is from before an edit that may reach them. */
  readonly #outdated = new Set<FixingFile>();
  #overlay: Overlay;
  #verifier: Verifier;

  constructor(files: readonly FixingFile[], overlay: Overlay, context: VerifierContext) {
    this.#files = new Map(files.map((file) => [file.path, file]));
    this.#context = context;
    this.#overlay = overlay;
    this.#verifier = new Verifier(overlay, this.#fileAt, context);
  }

  async run(accepts: FixOptions['accepts']): Promise<void> {
    const { measure, signal, onProgress } = this.#context;
    let hasChangedSinceWithholding = false;
    for (let applied = 0; applied < MAX_PASSES;) {
      signal.throwIfAborted();
      const offers = await this.#offers(accepts);
      if (offers.length === 0) {
        if (!hasChangedSinceWithholding) return;
        // This makes the last pass the same as the first pass of a second run, which therefore changes nothing.
        for (const file of this.#files.values()) file.reconsiderWithheld();
        hasChangedSinceWithholding = false;
        continue;
      }
      onProgress?.(`Fixing, pass ${applied + 1}…`);
      const accepted = await measure('Verify fixes', () => this.#verify(offers));
      if (accepted.length === 0) continue;
      await this.#apply(accepted);
      hasChangedSinceWithholding = true;
      applied++;
    }
    await this.#relint([...this.#outdated]);
    for (const file of this.#files.values()) file.frozen ??= `fixes had not settled after ${MAX_PASSES} passes.`;
  }

  readonly #fileAt = (path: string): LintedFile => this.#files.get(path)!.current;

  /** The linted files that are one file on disk. They change together, by the edits of the first. */
  #aliasesOf(path: string): FixingFile[] {
    return this.#context.namesOf(path).flatMap((name) => this.#files.get(name) ?? []);
  }

  /** Suggestions wait until no fix is left, since a fix may make one needless. */
  async #offers(accepts: FixOptions['accepts']): Promise<Offer[]> {
    const files = [...this.#files.values()].filter((file) => this.#aliasesOf(file.path)[0] === file);
    // A file with nothing to fix seldom gains a fix from others, so it is linted again only once those have settled.
    await this.#relint([...this.#outdated].filter((file) => file.fixes().length > 0));
    if (files.every((file) => file.fixes().length === 0)) await this.#relint([...this.#outdated]);
    const fixes = files.flatMap((file) => file.fixes());
    if (fixes.length > 0 || !accepts) return fixes;
    const suggestions: Offer[][] = [];
    for (const file of files) suggestions.push(await file.suggestions(accepts));
    return suggestions.flat();
  }

  async #verify(offers: readonly Offer[]): Promise<Offer[]> {
    try {
      const withheld = await this.#verifier.check(offers);
      for (const offer of offers.filter((each) => withheld.has(each))) {
        for (const file of this.#aliasesOf(offer.path)) file.withhold(offer, withheld.get(offer)!);
      }
      return offers.filter((offer) => !withheld.has(offer));
    } catch (error) {
      if (error instanceof UsageError) throw error;
      this.failure = `Fixes could not be verified, and were withheld. ${messageOf(error)}`;
      for (const file of this.#files.values()) file.frozen = 'it could not be verified.';
      return [];
    }
  }

  async #apply(offers: readonly Offer[]): Promise<void> {
    const byFile = new Map<string, Offer[]>();
    for (const offer of offers) memoized(byFile, offer.path, () => []).push(offer);
    const changes = new Map<string, string>();
    for (const [path, own] of byFile) {
      for (const file of this.#aliasesOf(path)) file.apply(own);
      for (const name of this.#context.namesOf(path)) changes.set(name, this.#fileAt(path).text);
    }
    const changed = new Set(changes.keys());
    for (const file of this.#files.values()) if (usedClassicProgram(file.current.result)) this.#outdated.add(file);
    const earlier = this.#verifier;
    this.#overlay = new Map([...this.#overlay, ...changes]);
    this.#verifier = new Verifier(this.#overlay, this.#fileAt, this.#context);

    // The changed files' own projects come first: only they can tell whether the others need a look.
    const homes = new Set([...changed].flatMap((path) => this.#files.get(path)?.current.project ?? []));
    const others = new Set(
      [...this.#files.values()].map(({ current }) => current.project).filter((each) => !homes.has(each)),
    );
    const markAll = (projects: Set<Project>): Promise<boolean[]> =>
      Promise.all(
        [...projects].map((project) =>
          this.#context.withChecker((checker) => this.#markOutdated(project, changed, earlier, checker)),
        ),
      );
    if ((await markAll(homes)).includes(false)) await markAll(others);
    await this.#relint([...changed].flatMap((path) => this.#files.get(path) ?? []));
  }

  /** Notes what the change can reach in a project. Gives whether it is known to reach no further. */
  async #markOutdated(
    project: Project,
    changed: ReadonlySet<string>,
    earlier: Verifier,
    checker: Checker,
  ): Promise<boolean> {
    const typed = [...this.#files.values()].filter(({ current }) => current.project === project && needsTypes(current));
    const measure = async (): ReturnType<typeof impactOf> => {
      const { program: after } = await checker.open(this.#verifier.stateOf(project));
      const files = [...changed];
      const seesBodies = typed.some(({ current }) => hasTypedPlugin(current));
      return checker.borrow(earlier.stateOf(project), (before) =>
        impactOf({ before, after, files, seesBodies, followsDependencies: false, followsDeclarations: true }),
      );
    };
    const impact = typed.length > 0 ? await measure().catch(() => undefined) : undefined;
    const affected = impact && new Set(impact.affected);
    for (const file of typed) if (affected?.has(file.path) !== false) this.#outdated.add(file);
    return impact?.isContained ?? false;
  }

  async #relint(files: readonly FixingFile[]): Promise<void> {
    const byProject = new Map<Project, LintedFile[]>();
    for (const file of files) {
      this.#outdated.delete(file);
      memoized(byProject, file.current.project, () => []).push(file.current);
    }
    const onResult = (file: LintedFile, result: LintedFile['result']): void => {
      this.#files.get(file.path)!.current = { ...file, result };
    };
    await Promise.all(
      [...byProject].map(([project, files]) => this.#context.lint(files, this.#verifier.stateOf(project), onResult)),
    );
  }
}
