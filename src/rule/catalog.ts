import { didYouMean } from '../base/text/spelling.ts';
import { listOf } from '../base/text/words.ts';
import type { Rule } from './definition.ts';

/** Rules by their one name. */
export type Catalog = ReadonlyMap<string, Rule>;

export function catalogOf(rules: readonly Rule[]): Catalog {
  return new Map(rules.map((rule) => [rule.name, rule]));
}

export function canonicalName(name: string): string {
  return name.replace(/^@typescript-eslint\//, '');
}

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
  if (name.startsWith('tslint/') && ![...catalog.keys()].some((id) => id.startsWith('tslint/'))) {
    return `The rule "${name}" needs the TSLint bridge. Add \`"tslint": {}\` to the config.`;
  }
  if (!successors) return `There is no rule "${name}".${didYouMean(canonicalName(name), catalog.keys())}`;
  const advice = successors.length > 0 ? `Use ${listOf(successors, 'or')}.` : 'It has no successor, so remove it.';
  return `The rule "${name}" is deprecated. ${advice}`;
}
