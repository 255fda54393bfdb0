import { option, type ValueOf } from 'tslint-ng';
import { getOrCreate } from '../../shared/collections.ts';
import { FORMATS, type Format } from './formats.ts';
import { SELECTORS, selectorsFor, type Kind } from './selectors.ts';

/** From the one that gives an entry the least priority to the one that gives it the most, as are the types. */
const MODIFIERS = [
  'const',
  'readonly',
  'static',
  'public',
  'protected',
  'private',
  '#private',
  'abstract',
  'destructured',
  'global',
  'exported',
  'unused',
  'requiresQuotes',
  'override',
  'async',
  'default',
  'namespace',
] as const;
const TYPE_NAMES = ['boolean', 'string', 'number', 'function', 'array'] as const;

export type Modifier = (typeof MODIFIERS)[number];
export type TypeName = (typeof TYPE_NAMES)[number];

const selector = option.choice(SELECTORS);
const underscore = option.choice(['forbid', 'allow', 'require', 'requireDouble', 'allowDouble', 'allowSingleOrDouble']);
const regexTest = option.object({
  regex: option.pattern().required().describe('The pattern.'),
  match: option.boolean().required().describe('Whether a name has to match it or must not.'),
});

export const entryOption = option
  .object({
    selector: option
      .anyOf(selector, option.list(selector))
      .required()
      .describe('The kinds of name that the entry is for.'),
    modifiers: option.list(option.choice(MODIFIERS)).describe('Only names that have all of these modifiers.'),
    types: option
      .list(option.choice(TYPE_NAMES))
      .describe('Only variables, parameters, properties and accessors that have one of these types.'),
    filter: option.anyOf(option.pattern(), regexTest).describe('Only names that pass this test.'),
    leadingUnderscore: underscore.describe('What may start the name. It is taken off before the later checks.'),
    trailingUnderscore: underscore.describe('What may end the name. It is taken off before the later checks.'),
    prefix: option.list(option.string()).describe('The name must start with one of these, which is then taken off.'),
    suffix: option.list(option.string()).describe('The name must end with one of these, which is then taken off.'),
    custom: regexTest.describe('A test that the rest of the name must pass.'),
    format: option
      .anyOf(option.list(option.choice(Object.keys(FORMATS) as Format[])), option.choice([null]))
      .required()
      .describe('The rest of the name must have one of these formats. `null` allows any.'),
    failureMessage: option.string().describe('A sentence to add to each report.'),
  })
  .describe('One convention. The entries that you give replace all the default ones.');

type FullEntry = ValueOf<typeof entryOption>;
export type Entry = Pick<FullEntry, 'selector' | 'format'> & Partial<FullEntry>;
export type Underscore = ValueOf<typeof underscore>;
export type RegexTest = ValueOf<typeof regexTest>;

const DEFAULT_ENTRIES: readonly Entry[] = [
  { selector: 'default', format: ['camelCase'], leadingUnderscore: 'allow', trailingUnderscore: 'allow' },
  { selector: 'import', format: ['camelCase', 'PascalCase'] },
  {
    selector: 'variable',
    format: ['camelCase', 'UPPER_CASE'],
    leadingUnderscore: 'allow',
    trailingUnderscore: 'allow',
  },
  { selector: 'typeLike', format: ['PascalCase'] },
];

const sorted = new WeakMap<readonly Entry[], Map<Kind, readonly Entry[]>>();

/** The entries for a kind of name, the most specific first. */
export function entriesFor(kind: Kind, options: readonly Entry[]): readonly Entry[] {
  const byKind = getOrCreate(sorted, options, () => new Map());
  return getOrCreate(byKind, kind, () => {
    const all = (options.length > 0 ? options : DEFAULT_ENTRIES).toSorted((a, b) => priorityOf(b) - priorityOf(a));
    return selectorsFor(kind).flatMap((name) => all.filter((entry) => [entry.selector].flat().includes(name)));
  });
}

const CONDITIONS: readonly string[] = [...MODIFIERS, ...TYPE_NAMES, 'filter'];

/** Each condition outweighs all lesser ones together. */
function priorityOf({ modifiers = [], types = [], filter }: Entry): number {
  const conditions = new Set([...modifiers, ...types, ...(filter ? ['filter'] : [])]);
  return [...conditions].reduce((sum, condition) => sum + 2 ** CONDITIONS.indexOf(condition), 0);
}
