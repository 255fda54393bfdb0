import { shownPath } from '../files/paths.ts';
import type { Project } from '../project/project.ts';
import { outcomeOf, type Outcome } from '../run/outcome.ts';
import type { Plan } from '../run/plan.ts';
import type { Workspace } from '../run/workspace.ts';
import { compareText } from '../text/words.ts';
import type { Overlay } from '../types/native/snapshot.ts';
import { FixingFile } from './fixing-file.ts';
import type { Fixed, FixOptions, LintedFile, WorkTreeCheck } from './model.ts';
import { neighboursOf } from './neighbours.ts';
import { Passes } from './passes.ts';
import { Verifier, type Surroundings } from './verifier.ts';

export interface FixContext {
  cwd: string;
  workspace: Workspace;
  plan: Plan;
  standIns: Overlay;
  onProgress?: (status: string) => void;
}

export interface FixReport {
  /** These replace the outcomes from before fixing. */
  outcomes: Outcome[];
  fixed: Fixed[];
  notices: string[];
  failures: string[];
}

/** Fixes in memory, and stores the result once all of it is verified. */
export async function fixFiles(
  linted: readonly LintedFile[],
  options: FixOptions,
  context: FixContext,
): Promise<FixReport> {
  const { destination, accepts } = options;
  const files = linted.toSorted((a, b) => compareText(a.path, b.path)).map((file) => new FixingFile(file));
  const notices: string[] = [];
  let projects: Promise<Project[]> | undefined;
  const surroundings: Surroundings = {
    workspace: context.workspace,
    allProjects: () => (projects ??= neighboursOf(context.cwd, context.plan, (notice) => notices.push(notice))),
    checksTypes: options.verify,
  };

  // Known before the passes, so that no other fix comes to rely on one that cannot be stored.
  const refused = new Map<string, string>();
  for (const file of files) {
    const { path, result } = file.original;
    const reason =
      result.messages.some(({ fix, suggestions }) => fix ?? (accepts && suggestions)) && destination?.refuses(path);
    if (reason) refused.set(path, (file.frozen = reason));
  }

  const foreign = linted
    .filter(({ encoding }) => encoding.name !== 'utf-8')
    .map(({ path, text }) => [path, text] as const);
  const passes = new Passes(files, new Map([...context.standIns, ...foreign]), surroundings);
  await passes.run(accepts, (status) => context.onProgress?.(status));

  const fixed = files.flatMap(({ original: { path, text, encoding }, current }): Fixed[] =>
    current.text === text ? [] : [{ path, before: text, after: current.text, encoding }],
  );
  const originals = new Map(linted.map((file) => [file.path, file]));
  const checkWorkTree: WorkTreeCheck = (texts, candidates) =>
    new Verifier(texts, (path) => ({ ...originals.get(path)!, text: texts.get(path)! }), surroundings).check(
      candidates,
    );
  const report = await destination?.store(fixed, checkWorkTree);
  const isStored = (path: string): boolean => !report?.refused.has(path);

  return {
    outcomes: (destination ? files : []).map((file) =>
      isStored(file.original.path)
        ? outcomeOf(file.current, file.result())
        : outcomeOf(file.original, file.original.result),
    ),
    fixed: fixed.filter(({ path }) => isStored(path)),
    notices: [...notices, ...(report?.notices ?? [])],
    failures: [
      ...(passes.failure ? [passes.failure] : []),
      ...[...refused, ...(report?.refused ?? [])].map(
        ([path, reason]) => `${shownPath(path)} was not fixed: ${reason}`,
      ),
    ],
  };
}
