import path from 'node:path';
import type { Project } from '../workloads.ts';
import type { Findings } from './linter.ts';

interface FileResult {
  filePath: string;
  messages: {
    ruleId: string | null;
    message: string;
    line: number;
    column: number;
    fatal?: boolean;
    fixWithheld?: string;
  }[];
}

export function withoutPluginPrefix(ruleId: string): string {
  return ruleId.replace(/^@typescript-eslint\//, '');
}

/** Reads ESLint's JSON report, which is also ours. */
export function parseEslintFormat(stdout: string, project: Project): Findings {
  const results = JSON.parse(stdout) as FileResult[];
  const findings: Findings = { fileCount: results.length, reports: [], failures: [] };
  for (const { filePath, messages } of results) {
    const file = path.relative(project.folder, filePath).replaceAll(path.sep, '/');
    for (const { ruleId, message, line, column, fatal, fixWithheld } of messages) {
      if (fatal || ruleId === null) findings.failures.push(`${file}: ${ruleId ? `${ruleId}: ` : ''}${message}`);
      else findings.reports.push({ rule: withoutPluginPrefix(ruleId), file, line, column, message, fixWithheld });
    }
  }
  return findings;
}
