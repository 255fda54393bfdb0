// The second step of project rules: reporting from the facts of any files.
import { memoized } from '../../base/memoized.ts';
import type { PendingChecks } from '../../base/results/result.ts';
import { LineIndex } from '../../base/text/lines.ts';
import type { AnyRule } from '../../rule/adapter.ts';
import type { RuleSet } from '../../rule/catalog.ts';
import type { Report } from '../../rule/definition.ts';
import { projectStepsOf, type Project } from '../../rule/project-rule.ts';
import type { Settings } from '../../rule/settings.ts';
import { failureOf } from '../failure.ts';
import { toMessage } from '../reports.ts';
import { commentsIn, type Findings } from './merge.ts';

export interface FileToCheck {
  path: string;
  configFolder: string;
  settings: Settings;
  pending: PendingChecks;
}

/** All that project rules can learn. Their reports are a function of its answers. */
export interface ProjectHost extends Omit<Project, 'factsOf'> {
  /** `ruleId` means what it does in the settings of the checked file `asker`. */
  factsOf(path: string, ruleId: string, asker: string): Promise<readonly unknown[] | undefined>;
}

interface Check {
  file: FileToCheck;
  id: string;
  rule: AnyRule;
  facts: readonly unknown[];
}

/** What the rules with one `collect` function see. */
interface View {
  project: Project;
  known: Map<string, Promise<readonly unknown[] | undefined>>;
}

const NO_SETTINGS = {};

/** By path, for the files that have any. It never throws for a fault of a rule. */
export async function checkProject(
  files: readonly FileToCheck[],
  ruleSetFor: (settings: Settings) => RuleSet,
  host: ProjectHost,
): Promise<Map<string, Findings>> {
  const views = new Map<unknown, View>();
  const checks: [Check, Project][] = [];
  for (const file of files) {
    for (const { ruleIds, facts } of file.pending.lists) {
      for (const id of ruleIds) {
        const rule = await ruleSetFor(file.settings).load(id);
        const view = memoized(views, projectStepsOf(rule)!.collect, () => viewOf(host, id, file.path));
        view.known.set(file.path, Promise.resolve(facts));
        checks.push([{ file, id, rule, facts }, view.project]);
      }
    }
  }
  // All at once, so that their questions leave together.
  const outcomes = await Promise.all(checks.map(([check, project]) => runCheck(check, project)));
  const byPath = new Map<string, Findings>();
  outcomes.forEach((found, index) => {
    if (!found) return;
    const all = memoized(byPath, checks[index]![0].file.path, () => ({ messages: [], failures: [] }));
    all.messages = all.messages.concat(found.messages);
    all.failures.push(...found.failures);
  });
  return byPath;
}

function viewOf(host: ProjectHost, ruleId: string, asker: string): View {
  const known: View['known'] = new Map();
  const project: Project = {
    resolve: (name, from) => host.resolve(name, from),
    read: (path) => host.read(path),
    files: () => host.files(),
    factsOf: (path) => memoized(known, path, () => host.factsOf(path, ruleId, asker)),
  };
  return { project, known };
}

async function runCheck({ file, id, rule, facts }: Check, project: Project): Promise<Findings | undefined> {
  const { path, configFolder, settings, pending } = file;
  const { severity, options } = commentsIn(pending).rules[id] ?? settings.rules[id]!;
  const reports: Report[] = [];
  try {
    await projectStepsOf(rule)!.check({
      ...{ path, facts, configFolder, project, options },
      settings: settings.shared ?? NO_SETTINGS,
      report: (report) => void reports.push(report),
    });
    if (reports.length === 0) return undefined;
    const text = (await project.read(path))!;
    const lines = new LineIndex(text);
    const source = { text, positionAt: lines.positionAt.bind(lines), offsetAt: lines.offsetAt.bind(lines) };
    return { messages: reports.map((each) => toMessage(each, id, rule, severity as 1 | 2, { source })), failures: [] };
  } catch (error) {
    return { messages: [], failures: [failureOf(error, id)] };
  }
}
