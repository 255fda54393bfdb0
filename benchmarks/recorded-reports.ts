import fs from 'node:fs';
import path from 'node:path';
import { eslint, eslintHas, installedVersion } from './linters/eslint.ts';
import { lint, withDefaultOptions, type Report } from './linters/linter.ts';
import { workFolder } from './work-folder.ts';
import { installWorkload, workloadVersions, type WorkloadName } from './workloads.ts';

/** ESLint's reports with default options. Each rule is run once per workload and version of the peers, then stored. */
export async function recordedReports(workload: WorkloadName, rules: string[]): Promise<Report[]> {
  const peers = ['eslint', 'typescript-eslint', 'typescript'].map((name) => `${name}-${installedVersion(name)}`);
  const folder = path.join(workFolder, 'reports', peers.join('_'), `${workload}-${workloadVersions[workload]}`);
  const fileOf = (rule: string): string => path.join(folder, `${rule}.json`);

  const unrecorded = rules.filter((rule) => !fs.existsSync(fileOf(rule)));
  if (unrecorded.length > 0) {
    const unknown = unrecorded.filter((rule) => !eslintHas(rule));
    if (unknown.length > 0) throw new Error(`ESLint has no rule ${unknown.join(', ')}`);
    console.error(`Recording ESLint's reports for ${unrecorded.length} rules on ${workload}`);
    const job = { project: installWorkload(workload), rules: withDefaultOptions(unrecorded) };
    const { reports, seconds } = await lint(eslint, job);
    console.error(`Recorded ${reports.length} reports in ${seconds.toFixed(1)} s`);
    fs.mkdirSync(folder, { recursive: true });
    for (const rule of unrecorded) {
      // Renamed into place, so that a concurrent run never reads half a file.
      const draft = `${fileOf(rule)}.${process.pid}`;
      fs.writeFileSync(draft, JSON.stringify(reports.filter((report) => report.rule === rule)));
      fs.renameSync(draft, fileOf(rule));
    }
  }
  return rules.flatMap((rule) => JSON.parse(fs.readFileSync(fileOf(rule), 'utf8')) as Report[]);
}
