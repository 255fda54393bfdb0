// The commands and their flags.
import type { InferredOptionTypes, Options } from 'yargs';
import type { Shard } from '../run/plan/shard.ts';

/** Of a flag that is given twice, the last counts. */
const last = (value: string | string[]): string => [value].flat().at(-1)!;
const text = (describe: string) => ({ type: 'string', requiresArg: true, coerce: last, describe }) as const;
const repeatable = (describe: string) =>
  ({ type: 'string', requiresArg: true, coerce: (value: string | string[]) => [value].flat(), describe }) as const;
const flag = (describe: string) => ({ type: 'boolean', describe }) as const;

function wholeNumber(name: string, least: number, describe: string) {
  const coerce = (value: string | string[]): number => {
    if (/^-?\d+$/.test(last(value)) && Number(last(value)) >= least) return Number(last(value));
    throw new Error(`--${name} takes a whole number of at least ${least}, not "${last(value)}".`);
  };
  return { type: 'string', requiresArg: true, coerce, describe } as const;
}

function shardOf(value: string | string[]): Shard {
  const [, index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(last(value))?.map(Number) ?? [];
  if (index >= 1 && index <= total) return { index, total };
  throw new Error(`--shard takes i/n with i from 1 to n, as in 2/4, not "${last(value)}".`);
}

const SETTINGS = {
  config: { ...text('Use this config for all files'), alias: 'c' },
  project: { ...text('Use this tsconfig for all files'), alias: 'p' },
  rule: repeatable('Set a rule on top of the config: name, name=warn or name=\'["error", options]\''),
} satisfies Record<string, Options>;

const CHECK = {
  'Choosing:': {
    ...SETTINGS,
    staged: flag('Lint what is staged in git'),
    since: text('Lint the files that changed since this git ref'),
    'stdin-filename': text('Lint standard input as this file'),
    shard: { ...text('Lint part i of n of the projects, as in 2/4'), coerce: shardOf },
    'inline-config': flag('Honour disable and config comments (default; --no-inline-config ignores them)'),
  },
  'Fixing:': {
    fix: flag('Apply the fixes that keep the code compiling'),
    'fix-suggestions': flag("Also apply each problem's first suggestion"),
    interactive: flag('Apply the fixes, and ask about each suggestion'),
    diff: flag('Print the fixes as a patch and write nothing'),
    verify: flag('Type-check fixes before applying them (default; --no-verify skips that)'),
  },
  'Reporting:': {
    format: {
      ...repeatable(
        'pretty (default), stylish, json, sarif, github, gitlab, junit or checkstyle; name:file writes to a file',
      ),
      alias: 'f',
    },
    'output-file': { ...text('Write the report to this file'), alias: 'o' },
    quiet: flag('Report errors only'),
    'max-warnings': wholeNumber('max-warnings', -1, 'Fail if there are more warnings than this'),
    'type-check': flag("Also report the compiler's errors"),
    baseline: flag('Leave out the problems that a baseline lists (default; --no-baseline reports and fixes them)'),
    color: flag('Force colours (--no-color turns them off)'),
  },
  'Running:': {
    threads: wholeNumber('threads', 1, 'Worker threads (default: by cores and files)'),
    cache: flag('Reuse results that still hold (default; --no-cache lints all again)'),
    'cache-location': text('Keep the cache in this folder'),
    watch: flag('Keep running, and report again after each change'),
    timing: flag('Show the time per phase and rule, and the type questions per rule'),
  },
} satisfies Record<string, Record<string, Options>>;

const BASELINE = {
  ...SETTINGS,
  prune: flag('Only remove the entries of problems that are gone'),
  'type-check': flag("Also record the compiler's errors"),
  threads: CHECK['Running:'].threads,
  cache: CHECK['Running:'].cache,
  'cache-location': CHECK['Running:']['cache-location'],
} satisfies Record<string, Options>;

/** Clients add the last two by themselves. */
const SERVER = {
  ...SETTINGS,
  'type-check': CHECK['Reporting:']['type-check'],
  baseline: CHECK['Reporting:'].baseline,
  stdio: flag('Speak on standard input and output (always on)'),
  clientProcessId: text('Exit when this process has ended'),
} satisfies Record<string, Options>;

export const COMMON: Record<string, Options> = {
  help: { ...flag('Show this help'), alias: 'h' },
  version: flag('Print the version'),
};

const TEXT_OR_JSON = { format: { ...text('text (default) or json'), choices: ['text', 'json'], alias: 'f' } } as const;

const MIGRATE = {
  'dry-run': flag('Print what becomes of each rule, and write nothing'),
  force: flag('Replace the configs that exist'),
  'built-in-only': flag('Leave out the rules that need a plugin or another linter'),
};

type Check = typeof CHECK;
export type MigrateFlags = InferredOptionTypes<typeof MIGRATE>;
export type SettingsFlags = InferredOptionTypes<typeof SETTINGS>;
export type BaselineFlags = InferredOptionTypes<typeof BASELINE>;
export type ServerFlags = InferredOptionTypes<typeof SERVER>;
export type CheckFlags = InferredOptionTypes<
  Check['Choosing:'] & Check['Fixing:'] & Check['Reporting:'] & Check['Running:']
>;

export type Command =
  | { name: 'check'; operands: string[]; flags: CheckFlags }
  | { name: 'baseline'; operands: string[]; flags: BaselineFlags }
  | { name: 'lsp'; operands: string[]; flags: ServerFlags }
  | { name: 'rules' | 'config' | 'init'; operands: string[]; flags: SettingsFlags & { format?: string } }
  | { name: 'migrate'; operands: string[]; flags: MigrateFlags }
  | { name: 'help'; text: string };

export interface CommandSyntax {
  operands: string;
  summary: string;
  /** By the heading that `--help` shows. */
  flags: Record<string, Record<string, Options>>;
}

export const COMMANDS = new Map<string, CommandSyntax>([
  [
    'check',
    { operands: '[paths…]', summary: 'Lint files, folders or globs; by default the working folder', flags: CHECK },
  ],
  [
    'baseline',
    {
      operands: '[paths…]',
      summary: "Record today's problems, so that only new ones are reported",
      flags: { 'Options:': BASELINE },
    },
  ],
  ['rules', { operands: '[name]', summary: 'List the rules, or explain one', flags: { 'Options:': TEXT_OR_JSON } }],
  [
    'config',
    {
      operands: '<file>',
      summary: 'Show the settings and the tsconfig of a file',
      flags: { 'Options:': { ...SETTINGS, ...TEXT_OR_JSON } },
    },
  ],
  ['init', { operands: '', summary: 'Write a config', flags: {} }],
  [
    'migrate',
    {
      operands: '[file]',
      summary: "Write a config translated from ESLint's or TSLint's",
      flags: { 'Options:': MIGRATE },
    },
  ],
  ['lsp', { operands: '', summary: 'Run the language server for an editor', flags: { 'Options:': SERVER } }],
]);
