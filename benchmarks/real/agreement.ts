import fs from 'node:fs';
import path from 'node:path';
import { compareReports, type Comparison } from '../comparison.ts';
import { withoutPluginPrefix } from '../linters/eslint-format.ts';
import type { Findings, Report } from '../linters/linter.ts';
import { outputOf } from '../measure.ts';
import { workFolder, writeJson } from '../work-folder.ts';
import type { Migrated } from './migrated.ts';

interface FileResult {
  filePath: string;
  messages: { ruleId: string | null; message: string; line: number; column: number; fatal?: boolean }[];
}

/** Compares all reports, whatever `migrate` says of their rules. Comments count, as they do for a team. */
export function agreementOn(project: Migrated): Comparison & { failures: string[] } {
  const expected = eslintReports(project);
  const json = outputOf([...project.ours, '--no-cache', ...project.paths], project.folder, [0, 1, 2]);
  const { reports, failures } = findingsIn(json, project);
  const account = outputOf([...project.migrate, '--dry-run'], project.folder, [0]);
  return { ...compareReports(renamed(expected, reports, account), reports), failures };
}

/** ESLint runs once for each version of a project. */
function eslintReports(project: Migrated): Report[] {
  const file = path.join(workFolder, 'reports', `real-${path.basename(project.shared)}.json`);
  if (!fs.existsSync(file)) {
    const { reports, failures } = findingsIn(outputOf([...project.eslint, ...project.paths], project.folder), project);
    if (failures.length > 0) throw new Error(`ESLint could not lint all files\n${failures.slice(0, 10).join('\n')}`);
    writeJson(file, reports);
  }
  // The sources have comments for plugins that these configs do not use.
  const isAboutOtherPlugin = ({ message }: Report): boolean => /^Definition for rule .* was not found/.test(message);
  return (JSON.parse(fs.readFileSync(file, 'utf8')) as Report[]).filter((report) => !isAboutOtherPlugin(report));
}

/** A report that names no rule is about a comment. */
export function findingsIn(json: string, { folder, files }: Migrated, fileCount: number = files.length): Findings {
  const results = JSON.parse(json || '[]') as FileResult[];
  const findings: Findings = { fileCount: results.length, reports: [], failures: [] };
  if (results.length !== fileCount) findings.failures.push(`${results.length} of ${fileCount} files were linted`);
  for (const { filePath, messages } of results) {
    const file = path.relative(folder, filePath).replaceAll(path.sep, '/');
    for (const { ruleId, message, line, column, fatal } of messages) {
      if (fatal) findings.failures.push(`${file}: ${message}`);
      else findings.reports.push({ rule: withoutPluginPrefix(ruleId ?? '(comment)'), file, line, column, message });
    }
  }
  return findings;
}

/** Gives each report of a rule that the account renames the name under which we report that place. */
function renamed(expected: readonly Report[], actual: readonly Report[], account: string): Report[] {
  const successors = new Map(
    [...account.matchAll(/^ {2}(\S+) → ([^(\n]+)/gm)].map(
      ([, name, names]) => [withoutPluginPrefix(name!), names!.trim().split(', ')] as const,
    ),
  );
  return expected.map((report) => {
    const names = successors.get(report.rule) ?? [report.rule];
    const isHere = (rule: string): boolean =>
      actual.some((other) => other.rule === rule && other.file === report.file && other.line === report.line);
    return { ...report, rule: (names.length > 1 ? names.find(isHere) : undefined) ?? names[0]! };
  });
}
