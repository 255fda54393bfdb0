import fs from 'node:fs';
import path from 'node:path';
import { generateLongFile, generateMonorepo } from './generated-projects.ts';
import type { Job, RuleSet } from './linters/linter.ts';
import { startStaging } from './staging.ts';
import { copyWorkload, installVueWorkload, installWorkload, type Project, type WorkloadName } from './workloads.ts';

export const scenarioNames = [
  'cold',
  'threads',
  'five-files',
  'unchanged',
  'edited',
  'strict',
  'untyped',
  'fix',
  'staged-fix',
  'monorepo',
  'long-file',
  'vue',
] as const;
export type ScenarioName = (typeof scenarioNames)[number];

/** One row of the results. */
export interface Case {
  label: string;
  job: Job;
  /** Cases with the same key are the same work to a peer, which is then measured once for all of them. */
  peerKey?: string;
  /** The untimed run that fills the cache, if that is not the job itself. */
  fillsCache?: Job;
  /** Called before each timed run with a cache. It leaves the project as no run has seen it. */
  edit?: () => void;
  /** Called before each run of any linter, since a run that fixes changes the project. */
  reset?: () => void;
  /** The label of the case a tenth this size. */
  growsFrom?: string;
  /** The names of linters that do not run. */
  skips?: string[];
  /** ESLint lacks types that we have, so its reports are no reference. */
  reportsDiffer?: boolean;
}

export interface Presets {
  recommended: RuleSet;
  strict: RuleSet;
  untyped: RuleSet;
}

/** Modules of middling size, both public and internal, as a commit might touch them. */
const fiveFiles = ['src/Chunk.ts', 'src/Cron.ts', 'src/Duration.ts', 'src/internal/cache.ts', 'src/internal/queue.ts'];

/** Most of effect depends on this file. */
const editedFile = 'src/Duration.ts';
const decode = 'export const decode = (input: DurationInput): Duration => {';
const format = 'export const format = (self: DurationInput): string => {';

interface Edit {
  label: string;
  /** The first line of a function. */
  line: string;
  replacement: (version: number) => string;
}

/** No edit adds a line or a problem, so the reports must stay those of the unedited workload. */
const edits: Edit[] = [
  {
    label: 'one body changed',
    line: decode,
    replacement: (version) => `${decode} if (input === ${version}) throw new Error("edit");`,
  },
  {
    label: 'one body changed, return type inferred',
    line: format,
    replacement: (version) => `${format.replace(': string', '')} if (self === ${version}) throw new Error("edit");`,
  },
  {
    label: 'one signature changed',
    line: decode,
    replacement: (version) => `${decode.replace(')', `, edit?: ${version})`)} if (edit) throw new Error("edit");`,
  },
];

/** Makes the first edit at once, so that the cache is filled with the function in the form that it keeps. */
function startEditing(project: Project, { line, replacement }: Edit): () => void {
  const file = path.join(project.folder, editedFile);
  const original = fs.readFileSync(file, 'utf8');
  if (!original.includes(line)) throw new Error(`${editedFile} lacks the function to edit`);
  let version = 0;
  const edit = (): void => fs.writeFileSync(file, original.replace(line, replacement(++version)));
  edit();
  return edit;
}

function growthCases(
  label: (size: number) => string,
  generate: (size: number) => Project,
  size: number,
  rules: RuleSet,
): Case[] {
  return [
    { label: label(size), job: { project: generate(size), rules } },
    { label: label(size * 10), job: { project: generate(size * 10), rules }, growsFrom: label(size) },
  ];
}

export function casesOf(scenario: ScenarioName, workloads: readonly WorkloadName[], presets: Presets): Case[] {
  const rules = presets.recommended;
  const effectIfChosen = workloads.filter((name) => name === 'effect');
  switch (scenario) {
    case 'cold':
      return workloads.map((name) => ({
        label: `${name}, cold`,
        job: { project: installWorkload(name), rules },
        peerKey: name,
      }));
    case 'threads':
      return workloads.map((name) => ({
        label: `${name}, cold, --threads 2`,
        job: { project: installWorkload(name), rules, threads: 2 },
        peerKey: name,
      }));
    case 'five-files':
      return effectIfChosen.map((name) => ({
        label: `${name}, five files, cold`,
        job: { project: { ...installWorkload(name), paths: fiveFiles, files: fiveFiles }, rules },
      }));
    case 'unchanged':
      return workloads.map((name) => ({
        label: `${name}, nothing changed`,
        job: { project: copyWorkload(name), rules, cache: true },
        peerKey: name,
      }));
    case 'edited':
      return effectIfChosen.flatMap((name) =>
        edits.map((edit) => {
          const project = copyWorkload(name);
          return {
            label: `${name}, ${edit.label}`,
            job: { project, rules, cache: true },
            peerKey: name,
            edit: startEditing(project, edit),
          };
        }),
      );
    case 'strict':
      return workloads.map((name) => ({
        label: `${name}, strict + stylistic, cold`,
        job: { project: installWorkload(name), rules: presets.strict },
      }));
    case 'untyped':
      return effectIfChosen.map((name) => ({
        label: `${name}, no types, cold`,
        job: { project: installWorkload(name), rules: presets.untyped },
      }));
    case 'fix':
      return workloads.map((name) => {
        const project = copyWorkload(name);
        const [original, copy] = [installWorkload(name), project].map(({ folder }) => path.join(folder, 'src'));
        const reset = (): void => fs.cpSync(original!, copy!, { recursive: true });
        return { label: `${name}, --fix`, job: { project, rules, fix: true }, reset, reportsDiffer: true };
      });
    case 'staged-fix':
      return effectIfChosen.map((name) => {
        const whole = copyWorkload(name);
        return {
          label: `${name}, --staged --fix on five files`,
          job: {
            project: { ...whole, paths: fiveFiles, files: fiveFiles },
            rules,
            fix: true,
            cache: true,
            staged: true,
          },
          fillsCache: { project: whole, rules, cache: true },
          reset: startStaging(whole, fiveFiles),
          reportsDiffer: true,
        };
      });
    case 'monorepo':
      // ESLint needs about 6 GB for the larger one, and the smaller one already compares the reports.
      return growthCases((size) => `monorepo of ${size} packages`, generateMonorepo, 10, rules).map((each) => ({
        ...each,
        skips: each.growsFrom === undefined ? [] : ['eslint'],
      }));
    case 'long-file':
      return growthCases((size) => `one file of ${size.toLocaleString('en')} lines`, generateLongFile, 5000, rules);
    case 'vue':
      // oxlint has no types for components.
      return [
        {
          label: 'reka-ui, cold',
          job: { project: installVueWorkload(), rules },
          skips: ['oxlint'],
          reportsDiffer: true,
        },
      ];
  }
}
