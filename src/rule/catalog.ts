import type { AnyOption } from '../base/schema/option.ts';
import { didYouMean } from '../base/text/spelling.ts';
import { listOf } from '../base/text/words.ts';
import type { AnyRule } from './adapter.ts';
import type { Rule } from './definition.ts';

type Shape = Pick<AnyOption, 'schema'>;

/** All of a rule but its code, which planning and a run from the cache can do without. A whole `Rule` is one too. */
export interface RuleInfo extends Omit<Rule, 'messages' | 'visit' | 'options' | 'restOptions'> {
  options?: readonly Shape[] | undefined;
  restOptions?: Shape | undefined;
  /** The rule has a `checkOptions`, which takes its code. */
  hasOptionCheck?: true;
}

/** Rules by their id, which is the name with any prefix. */
export type Catalog = ReadonlyMap<string, RuleInfo>;

/** The rules that can run on a file. */
export interface RuleSet {
  catalog: Catalog;
  /** No rule of a plugin or a test is among them. */
  isBuiltIn?: boolean;
  /** Takes an id of the catalog. */
  load(id: string): Promise<AnyRule>;
}

export function catalogOf(rules: readonly RuleInfo[]): Catalog {
  return new Map(rules.map((rule) => [rule.name, rule]));
}

/** Plain data, which can cross threads and be stored. */
export function infoOf(rule: AnyRule): RuleInfo {
  const { name, summary, why, examples, presets, needsTypes, typescriptOnly, fixable, options, restOptions } = rule;
  return {
    ...{ name, summary, why, examples, presets, needsTypes, typescriptOnly, fixable },
    options: options?.map(({ schema }) => ({ schema })),
    restOptions: restOptions && { schema: restOptions.schema },
    ...(rule.checkOptions && { hasOptionCheck: true }),
  };
}

/** `undefined` for a rule without one. A scoped prefix, as in `@next/next/no-img-element`, has a slash of its own. */
export function prefixOfRule(id: string): string | undefined {
  return (id.startsWith('@') ? /^(.*)\// : /^([^/]*)\//).exec(id)?.[1];
}

export function hasPrefix(catalog: Catalog, prefix: string): boolean {
  return [...catalog.keys()].some((id) => id.startsWith(`${prefix}/`));
}

export function canonicalName(name: string): string {
  return name.replace(/^@typescript-eslint\//, '');
}

/** The rule that a config or a comment means. Two more prefixes are in wide use, unless a plugin has taken them. */
export function ruleIdIn(catalog: Catalog, name: string): string {
  const id = canonicalName(name);
  if (catalog.has(id)) return id;
  const usual = id.replace(/^import-x\//, 'import/').replace(/^ts\//, '');
  return catalog.has(usual) ? usual : id;
}

/** These report nothing. They tell ESLint's `no-unused-vars` what JSX uses, which ours knows. */
export const JSX_USE_RULES: readonly string[] = ['react/jsx-uses-react', 'react/jsx-uses-vars'];

/** Names that typescript-eslint deprecated or removed, with the rules that do their work now. */
const SUCCESSORS = new Map<string, readonly string[]>([
  ['ban-ts-ignore', ['ban-ts-comment']],
  ['ban-types', ['no-restricted-types', 'no-empty-object-type', 'no-unsafe-function-type', 'no-wrapper-object-types']],
  ['no-empty-interface', ['no-empty-object-type']],
  ['no-parameter-properties', ['parameter-properties']],
  ['no-return-await', ['return-await']],
  ['no-throw-literal', ['only-throw-error']],
  ['no-type-alias', ['consistent-type-definitions', 'no-restricted-syntax']],
  ['no-useless-template-literals', ['no-unnecessary-template-expression']],
  ['no-var-requires', ['no-require-imports']],
  ['prefer-ts-expect-error', ['ban-ts-comment']],
  ['sort-type-constituents', []],
  ['typedef', []],
]);

/** `undefined` for a name that was never retired. */
export function successorsOf(name: string): readonly string[] | undefined {
  return SUCCESSORS.get(canonicalName(name));
}

/** Says why a name is no rule, and what was probably meant. */
export function explainUnknownRule(name: string, catalog: Catalog): string {
  const successors = successorsOf(name)?.map((successor) => `"${successor}"`);
  if (name.startsWith('tslint/') && !hasPrefix(catalog, 'tslint')) {
    return `The rule "${name}" needs the TSLint bridge. Add \`"tslint": {}\` to the config.`;
  }
  if (!successors) return `There is no rule "${name}".${didYouMean(canonicalName(name), catalog.keys())}`;
  const advice = successors.length > 0 ? `Use ${listOf(successors, 'or')}.` : 'It has no successor, so remove it.';
  return `The rule "${name}" is deprecated. ${advice}`;
}
