import yargs, { type Argv, type InferredOptionTypes, type Options } from 'yargs';
import manifest from '../../package.json' with { type: 'json' };
import { UsageError } from '../errors.ts';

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
    format: { ...repeatable('pretty (default), stylish or json; name:file writes to a file'), alias: 'f' },
    'output-file': { ...text('Write the report to this file'), alias: 'o' },
    quiet: flag('Report errors only'),
    'max-warnings': wholeNumber('max-warnings', -1, 'Fail if there are more warnings than this'),
    color: flag('Force colours (--no-color turns them off)'),
  },
  'Running:': {
    threads: wholeNumber('threads', 1, 'Worker threads (default: by cores and files)'),
    cache: flag('Reuse results that still hold (default; --no-cache lints all again)'),
    'cache-location': text('Keep the cache in this folder'),
    timing: flag('Show the time per phase and rule, and the type questions per rule'),
  },
} satisfies Record<string, Record<string, Options>>;

const TEXT_OR_JSON = { format: { ...text('text (default) or json'), choices: ['text', 'json'], alias: 'f' } } as const;

type Check = typeof CHECK;
export type SettingsFlags = InferredOptionTypes<typeof SETTINGS>;
export type CheckFlags = InferredOptionTypes<
  Check['Choosing:'] & Check['Fixing:'] & Check['Reporting:'] & Check['Running:']
>;

export type Command =
  | { name: 'check'; operands: string[]; flags: CheckFlags }
  | { name: 'rules' | 'config' | 'init'; operands: string[]; flags: SettingsFlags & { format?: string } }
  | { name: 'help'; text: string };

function withGroups(parser: Argv): Argv {
  for (const [title, options] of Object.entries(CHECK)) parser.options(options).group(Object.keys(options), title);
  return parser.usage('$0 check [paths…]\n\nLints files, folders or globs. The default is the working folder.');
}

/** Throws a `UsageError`. */
export function parseArguments(args: readonly string[]): Command {
  let command: Command | undefined;
  // Operands are read from `_`: yargs would parse declared ones a second time, and lose a name that starts with `-`.
  void yargs()
    .scriptName('tslint-ng')
    .locale('en')
    .parserConfiguration({ 'parse-positional-numbers': false, 'camel-case-expansion': false, 'dot-notation': false })
    .command('check', 'Lint files, folders or globs', withGroups)
    .command('rules', 'List the rules, or explain one', (parser) =>
      parser.usage('$0 rules [name]').options(TEXT_OR_JSON),
    )
    .command('config', 'Show the settings and the tsconfig of a file', (parser) =>
      parser.usage('$0 config <file>').options({ ...SETTINGS, ...TEXT_OR_JSON }),
    )
    .command('init', 'Write a config')
    .demandCommand(1, 'Name a command, as in `tslint-ng check src`.')
    .strictOptions()
    .version(manifest.version)
    .alias('help', 'h')
    .wrap(Math.min(process.stdout.columns || 120, 120))
    .parseSync(args, {}, (error: Error | undefined, flags: { _: unknown[] }, output: string) => {
      const [name, ...operands] = flags._.map(String);
      if (error)
        throw new UsageError(
          `${error.message.replace(/\.?$/, '.')} See \`tslint-ng ${name ? `${name} ` : ''}--help\`.`,
        );
      command = (output ? { name: 'help', text: output } : { name, operands, flags }) as Command;
    });
  return command!;
}

/** The `--rule` flags as the entries of a config. */
export function ruleEntriesOf({ rule = [] }: SettingsFlags): Record<string, unknown> {
  return Object.fromEntries(
    rule.map((given) => {
      const [, name = '', value = 'error'] = /^([^=]*)(?:=(.*))?$/s.exec(given)!;
      try {
        return [name, /^[[\d]/.test(value) ? JSON.parse(value) : value];
      } catch {
        throw new UsageError(`--rule ${name}: What follows "=" is neither a severity nor valid JSON.`);
      }
    }),
  );
}
