import { builtInRules } from '../rule/built-in-rules.ts';
import type { Catalog, RuleInfo } from '../rule/catalog.ts';
import type { InPreset, Presets } from '../rule/definition.ts';
import type { Layer } from './layer.ts';
import type { RuleEntry } from './rule-entry.ts';

/** `undefined` for a rule that the preset does not hold. */
type Membership = (presets: Presets, rule: RuleInfo) => InPreset | undefined;

const recommended: Membership = (presets) => presets.recommended;
const strict: Membership = (presets) => presets.strict ?? presets.recommended;
const stylistic: Membership = (presets) => presets.stylistic;

function untyped(membership: Membership): Membership {
  return (presets, rule) => (rule.needsTypes ? undefined : membership(presets, rule));
}

const TYPESCRIPT_PRESETS: Readonly<Record<string, Membership>> = {
  recommended: untyped(recommended),
  'recommended-type-checked': recommended,
  strict: untyped(strict),
  'strict-type-checked': strict,
  stylistic: untyped(stylistic),
  'stylistic-type-checked': stylistic,
  all: (presets) => ((presets.all ?? presets.recommended ?? presets.strict ?? presets.stylistic) ? true : undefined),
};

/** Those that a rule names itself, and that hold a built-in one. */
const PREFIXED_PRESETS = (['react', 'jsx-a11y', 'import'] as const).filter((name) =>
  [...builtInRules.values()].some(({ presets }) => presets?.[name]),
);

const MEMBERSHIPS: Readonly<Record<string, Membership>> = {
  'js-recommended': (presets) => presets['js-recommended'],
  ...TYPESCRIPT_PRESETS,
  ...Object.fromEntries(PREFIXED_PRESETS.map((name) => [name, (presets: Presets) => presets[name]])),
};

export const PRESET_NAMES = Object.keys(MEMBERSHIPS);

export function presetsHolding(rule: RuleInfo): string[] {
  return PRESET_NAMES.filter((name) => {
    const isOnInTypeScript = name in TYPESCRIPT_PRESETS && rule.presets?.['in-typescript'] === 'on';
    return isOnInTypeScript || MEMBERSHIPS[name]!(rule.presets ?? {}, rule);
  });
}

/** The rules that say they are in a preset. */
export function presetEntries(name: string, catalog: Catalog): Map<string, RuleEntry> {
  const rules = new Map<string, RuleEntry>();
  for (const [id, rule] of catalog) {
    const membership = MEMBERSHIPS[name]!(rule.presets ?? {}, rule);
    if (typeof membership === 'object') rules.set(id, { severity: 2, options: membership });
    else if (membership) rules.set(id, { severity: membership === 'warn' ? 1 : 2 });
  }
  return rules;
}

export function presetLayers(name: string, catalog: Catalog): Layer[] {
  const origin = `preset ${name}`;
  const rules = presetEntries(name, catalog);
  const inTypeScript = new Map<string, RuleEntry>();
  for (const [id, { presets = {} }] of catalog) {
    if (presets['in-typescript']) inTypeScript.set(id, { severity: presets['in-typescript'] === 'on' ? 2 : 0 });
  }
  if (!(name in TYPESCRIPT_PRESETS)) return [{ origin, rules }];
  return [
    { origin: `${origin}, in TypeScript files`, matches: (_, __, isTypeScript) => isTypeScript, rules: inTypeScript },
    { origin, rules },
  ];
}
