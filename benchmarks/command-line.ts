import yargs, { type Argv } from 'yargs';
import { hideBin } from 'yargs/helpers';
import { linterNames } from './linters/all.ts';
import { withoutPluginPrefix } from './linters/eslint-format.ts';
import { workloadNames } from './workloads.ts';

export function commandLine(script: string, summary: string): Argv {
  return yargs(hideBin(process.argv))
    .usage(`npm run ${script} -- [options]\n\n${summary}`)
    .version(false)
    .strict()
    .fail((message, error) => {
      throw new Error(`${message || error.message}\nSee npm run ${script} -- --help`);
    });
}

export const workloadOption = {
  type: 'string',
  array: true,
  choices: workloadNames,
  default: workloadNames,
  describe: 'The workloads to lint',
} as const;

export const toolOption = {
  type: 'string',
  array: true,
  choices: linterNames,
  default: linterNames,
  describe: 'The linters to run',
} as const;

export const ruleOption = {
  type: 'string',
  array: true,
  coerce: (names: string[]): string[] => [...new Set(names.map(withoutPluginPrefix))],
  describe: 'Only these rules',
} as const;

export function atLeast(minimum: number, flag: string): (value: number) => number {
  return (value) => {
    if (Number.isInteger(value) && value >= minimum) return value;
    throw new Error(`${flag} takes a whole number of at least ${minimum}`);
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Exits 1 when the benchmark returns false, and 2 when it could not run. */
export async function runBenchmark(benchmark: () => Promise<boolean>): Promise<void> {
  try {
    process.exitCode = (await benchmark()) ? 0 : 1;
  } catch (error) {
    console.error(messageOf(error));
    process.exitCode = 2;
  }
}
