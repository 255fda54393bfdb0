import { builtInRules } from '../../rule/built-in-rules.ts';
import type { Catalog } from '../../rule/catalog.ts';

/** The core rules that version 0.1 left to ESLint. */
const NAMES = `
  accessor-pairs block-scoped-var camelcase capitalized-comments consistent-this func-name-matching func-names
  func-style grouped-accessor-pairs id-denylist id-length id-match logical-assignment-operators max-classes-per-file
  max-lines-per-function max-nested-callbacks max-statements new-cap no-continue no-div-regex no-eq-null
  no-extend-native no-extra-bind no-extra-label no-implicit-globals no-inline-comments no-inner-declarations
  no-iterator no-label-var no-labels no-lone-blocks no-multi-assign no-multi-str no-negated-condition no-new
  no-object-constructor no-octal-escape no-plusplus no-proto no-restricted-exports no-script-url no-ternary
  no-undef-init no-undefined no-underscore-dangle no-unmodified-loop-condition no-unreachable-loop no-useless-call
  no-void no-warning-comments one-var operator-assignment prefer-exponentiation-operator prefer-named-capture-group
  prefer-numeric-literals prefer-object-has-own prefer-object-spread prefer-regex-literals require-atomic-updates
  require-unicode-regexp sort-imports sort-keys sort-vars strict symbol-description unicode-bom vars-on-top
`;

const LATER_CORE_RULES: ReadonlySet<string> = new Set(NAMES.trim().split(/\s+/));

/** A team may still run such a rule in ESLint, and an upgrade must not start to report its disable comments. */
export function wasBuiltInLater(id: string, catalog: Catalog): boolean {
  return LATER_CORE_RULES.has(id) || (id.includes('/') && catalog.get(id) === builtInRules.get(id));
}

/** Whether a plugin supplies the prefix. The built-in rules of a prefix are only some of those that its plugin has. */
export function hasPlugin(catalog: Catalog, prefix: string): boolean {
  return [...catalog].some(([id, rule]) => id.startsWith(`${prefix}/`) && rule !== builtInRules.get(id));
}
