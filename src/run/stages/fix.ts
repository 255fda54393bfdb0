import type { Overlay } from '../../base/files/overlay.ts';
import type { LintMessage } from '../../base/results/message.ts';
import type { FixReport } from '../../fix/fix-files.ts';
import type { FixEnvironment, FixOptions, LintedFile } from '../../fix/model.ts';
import type { Plan } from '../plan/plan.ts';
import type { Session } from '../session.ts';
import { parseOnly } from '../workers/deep-files.ts';
import { ProjectLinter } from '../workers/project-linter.ts';
import type { LintedFiles } from './lint-projects.ts';
import { overlayFor } from './load-files.ts';
import type { ProjectRules } from './project-rules.ts';

interface Linted {
  plan: Plan;
  linted: LintedFiles;
  overlay: Overlay;
  /** What it lists is not fixed. */
  baseline: { newProblemsOf(file: LintedFile): readonly LintMessage[] } | undefined;
  projectRules: ProjectRules | undefined;
}

type Lint = FixEnvironment['lint'];

const NOTHING_FIXED: FixReport = { outcomes: [], fixed: [], notices: [], failures: [] };

/** Hands fixing the session's means to lint and to compile. */
export async function fixStage(
  session: Session,
  { fix, onProgress }: { fix?: FixOptions | undefined; onProgress?: (status: string) => void },
  { plan, linted, overlay, baseline, projectRules }: Linted,
): Promise<FixReport> {
  const problemsOf = (file: LintedFile): readonly LintMessage[] =>
    baseline?.newProblemsOf(file) ?? file.result.messages;
  const hasEdits = (file: LintedFile): boolean =>
    problemsOf(file).some((problem) => problem.fix ?? problem.suggestions);
  if (!fix || !linted.files.some(hasEdits)) return NOTHING_FIXED;

  const [{ fixFiles }, { Dependents }] = await Promise.all([
    import('../../fix/fix-files.ts'),
    import('../plan/dependents.ts'),
  ]);
  const { cwd, signal, workers, timing } = session;
  const dependents = new Dependents(cwd, plan);
  const walk: Lint = (files, state, onResult) =>
    workers.withChecker((checker) => new ProjectLinter(session, state, onResult).lint(files, checker));
  const report = await fixFiles(linted.files, fix, {
    ...{ cwd, signal, dependents, problemsOf, onProgress },
    overlay: overlayFor(linted.files, overlay),
    unsaved: new Set(overlay.keys()),
    lint: projectRules ? withProjectRules(walk, projectRules) : walk,
    parse: (file) => parseOnly(file, session),
    withChecker: (use) => workers.withChecker(use),
    measure: (phase, work) => timing.measure(phase, work),
  });
  const complete = projectRules && fix.destination ? await projectRules.completeFixes(report) : report;
  return { ...complete, notices: [...dependents.notices, ...report.notices] };
}

function withProjectRules(walk: Lint, projectRules: ProjectRules): Lint {
  return async (files, state, onResult) => {
    const walked = new Map<LintedFile, LintedFile>();
    await walk(files, state, (file, result) => walked.set(file, { ...file, result }));
    const completed = await projectRules.completePass([...walked.values()], state.overlay);
    [...walked.keys()].forEach((file, index) => onResult(file, completed[index]!.result));
  };
}
