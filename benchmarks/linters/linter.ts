import { measure, type Command, type Cost } from '../measure.ts';
import type { Project } from '../workloads.ts';

/** Each rule's options, by our name for the rule. */
export type RuleSet = Record<string, unknown[]>;

/** typescript-eslint documents this default, but reports nothing unless it is spelled out. */
const spelledOutDefaults: RuleSet = { 'init-declarations': ['always'] };

export function withDefaultOptions(names: string[]): RuleSet {
  return Object.fromEntries(names.map((name) => [name, spelledOutDefaults[name] ?? []]));
}

export interface Job {
  project: Project;
  rules: RuleSet;
  fix?: boolean;
  /** Only tslint-ng heeds these three: no peer has a cache that is right for typed rules. */
  cache?: boolean;
  threads?: number;
  staged?: boolean;
}

export interface Report {
  rule: string;
  /** Relative to the project's folder, with forward slashes. */
  file: string;
  line: number;
  column: number;
  message: string;
  fixWithheld?: string;
}

export interface Findings {
  fileCount: number;
  reports: Report[];
  /** Messages about files that could not be linted. */
  failures: string[];
}

export interface Linter {
  name: string;
  /** A build of tslint-ng. It heeds a job's `cache` and `threads`, so it runs anew in each scenario. */
  isOurs?: true;
  /** Writes the job's config, and returns the command that runs it. */
  prepare(job: Job): Command;
  parse(stdout: string, project: Project): Findings;
}

export type Outcome = Cost & Findings;

/** Lints and measures. Whatever went wrong is in `failures`, beside the reports that could still be read. */
export async function tryLint(linter: Linter, job: Job): Promise<Outcome> {
  const { seconds, peakBytes, status, stdout, stderr } = await measure(linter.prepare(job), job.project.folder);
  let findings: Findings;
  try {
    findings = linter.parse(stdout, job.project);
  } catch {
    const failure = `exit ${status} without a readable report\n${stderr || stdout.slice(0, 2000)}`;
    return { seconds, peakBytes, fileCount: 0, reports: [], failures: [failure] };
  }
  if (status !== 0 && status !== 1) findings.failures.push(`exit ${status}\n${stderr}`.trim());
  if (findings.fileCount !== job.project.files.length) {
    findings.failures.push(`linted ${findings.fileCount} of ${job.project.files.length} files`);
  }
  return { seconds, peakBytes, ...findings };
}

/** Throws unless the whole job was done, so that a crash never passes for a fast time. */
export async function lint(linter: Linter, job: Job): Promise<Outcome> {
  const outcome = await tryLint(linter, job);
  if (outcome.failures.length === 0) return outcome;
  throw new Error(`${linter.name} failed: ${outcome.failures.slice(0, 5).join('\n').slice(0, 4000)}`);
}
