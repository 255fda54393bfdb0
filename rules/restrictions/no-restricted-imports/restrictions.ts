import ignore from 'ignore';
import { option, type ValueOf } from 'tslint-ng';
import { getOrCreate } from '../../shared/collections.ts';
import { regexFrom } from '../../shared/options/patterns.ts';

const names = option.list(option.string());
const common = {
  message: option.string().describe('Text to add to the report, such as what to use instead.'),
  importNames: names.describe('Restrict only these names. `default` is the default import.'),
  allowImportNames: names.describe('Restrict all names but these.'),
  allowTypeImports: option.boolean().describe('Allow what is imported or exported with `type`.'),
};

const path = option.object({ name: option.string().required().describe('The exact name of the module.'), ...common });

const pattern = option.object({
  group: option.list(option.string(), 1).describe('Patterns for modules, as in a `.gitignore` file.'),
  regex: option.pattern().describe('A regular expression for modules, instead of `group`.'),
  caseSensitive: option.boolean().describe('Whether case matters in `group` or `regex`.'),
  importNamePattern: option.pattern().describe('Restrict only the names that match.'),
  allowImportNamePattern: option.pattern().describe('Restrict all names but those that match.'),
  ...common,
});

const lists = option.object({
  paths: option.list(option.anyOf(option.string(), path)).describe('Modules to restrict by their exact names.'),
  patterns: option
    .anyOf(names, option.list(pattern))
    .describe('Modules to restrict by pattern. A list of strings is one `group`.'),
});

export const entryOption = option
  .anyOf(option.string(), path, lists)
  .describe('A module to restrict, or an object with `paths` and `patterns`.');

type Entry = ValueOf<typeof entryOption>;
type Settings = Partial<ValueOf<typeof path> & ValueOf<typeof pattern>>;

export interface Restriction {
  coversModule: (module: string) => boolean;
  /** `undefined` where the whole module is restricted. */
  coversName: ((name: string) => boolean) | undefined;
  allowsTypes: boolean;
  advice: string;
}

const compiled = new WeakMap<readonly Entry[], readonly Restriction[]>();

export function restrictionsOf(entries: readonly Entry[]): readonly Restriction[] {
  return getOrCreate(compiled, entries, () => entries.flatMap(settingsIn).map(compile));
}

export function mistakeIn(entries: readonly Entry[]): string | undefined {
  for (const settings of entries.flatMap(settingsIn)) {
    const given = (...keys: (keyof Settings)[]): string[] => keys.filter((key) => settings[key] !== undefined);
    if (given('name', 'group', 'regex').length !== 1) return 'A pattern needs either "group" or "regex".';
    const [allowing, ...others] = given('allowImportNames', 'allowImportNamePattern');
    const [clashing] = [...others, ...given('importNames', 'importNamePattern')];
    if (allowing && clashing) return `"${allowing}" and "${clashing}" cannot be used together.`;
  }
  return undefined;
}

function settingsIn(entry: Entry): Settings[] {
  if (typeof entry === 'string') return [{ name: entry }];
  if ('name' in entry) return [entry];
  const { paths = [], patterns = [] } = entry;
  const group = patterns.filter((item) => typeof item === 'string');
  const groups = group.length > 0 ? [{ group }] : patterns.filter((item) => typeof item !== 'string');
  return [...paths.flatMap(settingsIn), ...groups];
}

function compile(settings: Settings): Restriction {
  const restricted = nameTest(settings.importNames, settings.importNamePattern);
  const allowed = nameTest(settings.allowImportNames, settings.allowImportNamePattern);
  return {
    coversModule: moduleTest(settings),
    coversName: allowed ? (name) => !allowed(name) : restricted,
    allowsTypes: settings.allowTypeImports ?? false,
    advice: settings.message ?? '',
  };
}

function moduleTest({ name, group, regex, caseSensitive }: Settings): Restriction['coversModule'] {
  if (group) {
    const matcher = ignore({ allowRelativePaths: true, ignorecase: !caseSensitive }).add(group);
    return (module) => module !== '' && matcher.ignores(module);
  }
  if (regex === undefined) return (module) => module === name;
  const expression = new RegExp(regex, caseSensitive ? 'u' : 'iu');
  return (module) => expression.test(module);
}

function nameTest(listed: readonly string[] | undefined, regex: string | undefined): Restriction['coversName'] {
  if (!listed && !regex) return undefined;
  const expression = regex ? regexFrom(regex) : undefined;
  return (name) => listed?.includes(name) === true || expression?.test(name) === true;
}
