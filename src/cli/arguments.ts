import yargs, { type Argv, type Options } from 'yargs';
import manifest from '../../package.json' with { type: 'json' };
import { messageOf, UsageError } from '../base/errors.ts';
import { statOf } from '../base/files/folders.ts';
import { didYouMean } from '../base/text/spelling.ts';
import { listOf } from '../base/text/words.ts';
import { COMMANDS, COMMON, type Command, type SettingsFlags, type CommandSyntax } from './commands.ts';

/** Throws a `UsageError`. */
export function parseArguments([name, ...args]: readonly string[]): Command {
  if (name === '--version' || name === '-v') return { name: 'help', text: manifest.version };
  if (name === 'help' && args[0]) return parseArguments([args[0], '--help']);
  if (name === 'help' || name === '--help' || name === '-h') return { name: 'help', text: overview() };
  if (name === undefined || name.startsWith('-')) {
    throw new UsageError('Name a command first, as in `tslint-ng check src`. See `tslint-ng --help`.');
  }
  const syntax = COMMANDS.get(name);
  if (!syntax) throw new UsageError(explainUnknownCommand(name));
  try {
    checkFlags(args, syntax);
    const parser = parserFor(name, syntax);
    const { _: operands, ...flags } = parser.parseSync(args);
    if (flags['help']) return { name: 'help', text: helpOf(parser) };
    if (flags['version']) return { name: 'help', text: manifest.version };
    return { name, operands: operands.map(String), flags } as unknown as Command;
  } catch (cause) {
    throw new UsageError(`${messageOf(cause).replace(/[^.?]$/, '$&.')} See \`tslint-ng ${name} --help\`.`, { cause });
  }
}

/**
 * Operands are left undeclared, since yargs would parse them a second time and lose a name that starts with `-`.
 * Its own `--help` is off, since that also takes a folder named `help` for a request.
 */
function parserFor(name: string, { operands, summary, flags }: CommandSyntax): Argv {
  const parser = yargs()
    .locale('en')
    .parserConfiguration({ 'parse-positional-numbers': false, 'camel-case-expansion': false, 'dot-notation': false })
    .usage(`${`tslint-ng ${name} ${operands}`.trim()}\n\n${summary}.`)
    .help(false)
    .version(false)
    .options(COMMON)
    .fail(false)
    .wrap(Math.min(process.stdout.columns || 120, 120));
  for (const [title, options] of Object.entries(flags)) parser.options(options).group(Object.keys(options), title);
  return parser;
}

function helpOf(parser: Argv): string {
  let help = '';
  parser.showHelp((text) => (help = text));
  return help;
}

/** A name, and a value after `=`. Neither `-` nor `-1` is a flag. */
const FLAG = /^(-[^\d=][^=]*)(?:=(.*))?$/s;

/** yargs would take `--fix=yes` for "no", `--no-config` for a file, and cannot say which flag was meant. */
function checkFlags(args: readonly string[], { flags }: CommandSyntax): void {
  const takesValue = new Map<string, boolean>();
  for (const [name, { type, alias }] of [COMMON, ...Object.values(flags)].flatMap(Object.entries<Options>)) {
    takesValue.set(`--${name}`, type === 'string');
    if (type === 'boolean') takesValue.set(`--no-${name}`, false);
    if (alias) takesValue.set(`-${String(alias)}`, type === 'string');
  }
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  for (const [index, arg] of args.slice(0, end).entries()) {
    const [, name, value] = FLAG.exec(arg) ?? [];
    if (name === undefined) continue;
    if (!takesValue.has(name)) throw new Error(`There is no flag ${name}.${didYouMean(name, takesValue.keys())}`);
    if (takesValue.get(name)) {
      const next = args[index + 1] ?? '';
      if (!(value ?? (FLAG.test(next) ? '' : next))) throw new Error(`${name} needs a value.`);
    } else if (value !== undefined && value !== 'true' && value !== 'false') {
      throw new Error(`${name} takes no value.`);
    }
  }
}

function overview(): string {
  const rows = [...COMMANDS].map(([name, { operands, summary }]) => `  ${`${name} ${operands}`.padEnd(19)}${summary}`);
  const closing = '`tslint-ng <command> --help` lists its flags, and `tslint-ng --version` prints the version.';
  return ['tslint-ng <command>', '', 'Commands:', ...rows, '', closing].join('\n');
}

function explainUnknownCommand(name: string): string {
  const names = [...COMMANDS.keys()];
  const problem = `There is no command "${name}".`;
  if (statOf(name)) return `${problem} To lint that path, run \`tslint-ng check ${name}\`.`;
  return `${problem} The commands are ${listOf(names, 'and')}.`;
}

/** The `--rule` flags as the entries of a config. */
export function ruleEntriesOf({ rule = [] }: SettingsFlags): Record<string, unknown> {
  return Object.fromEntries(
    rule.map((given) => {
      const [, name = '', value = 'error'] = /^([^=]*)(?:=(.*))?$/s.exec(given)!;
      try {
        return [name, /^[[\d]/.test(value) ? JSON.parse(value) : value];
      } catch {
        throw new UsageError(
          `--rule ${name}: What follows "=" is neither a severity nor valid JSON, such as ["error", "smart"].`,
        );
      }
    }),
  );
}
