import { memoized } from '../../../base/memoized.ts';
import { PRESET_NAMES, presetLayers } from '../../../config/presets.ts';
import { builtInRules } from '../../../rule/built-in-rules.ts';
import type { Catalog } from '../../../rule/catalog.ts';
import { pruned, UNSET, within, type Case, type Cases } from './cases.ts';
import { shortestOptions } from './options.ts';
import type { RuleValue } from './rules.ts';
import { covers, EVERYWHERE, intersection, isSameScope, overlap, TYPESCRIPT_FILES, type Scope } from './scope.ts';

/** A preset in the `extends` of the config or of an override. */
export interface PresetUse {
  name: string;
  scope: Scope;
}

/** A case of a rule. Without `preset`, the config has to spell it out. */
export interface RuleCase extends Case<RuleValue> {
  preset?: PresetUse;
}

/** Equal to no other options. */
const INHERITED = [Symbol('inherited')];

const layersByName = new Map<string, ReturnType<typeof presetLayers>>();
const layersOf = (name: string) => memoized(layersByName, name, () => presetLayers(name, builtInRules));
const membersOf = (name: string): string[] => [...layersOf(name).at(-1)!.rules.keys()];

/** The presets that leave the least to spell out, in the order of `scopes`. In `rules`, a rule that is off is unset. */
export function choosePresets(
  rules: ReadonlyMap<string, Cases<RuleValue>>,
  scopes: readonly Scope[],
  builtIn: Catalog,
): PresetUse[] {
  const names = PRESET_NAMES.filter((name) => membersOf(name).every((id) => builtIn.has(id)));
  const candidates = scopes
    .flatMap((scope) => names.map((name) => ({ name, scope })))
    .filter((use) => isMostlyOn(use, rules));
  const costOf = (uses: readonly PresetUse[]): number =>
    [...builtIn.keys()].flatMap((id) => casesWith(uses, id, rules.get(id) ?? UNSET).filter(({ preset }) => !preset))
      .length + uses.length;
  // The TypeScript presets turn some rules of `js-recommended` off, so that one goes first.
  const rankOf = ({ name, scope }: PresetUse): number =>
    scopes.indexOf(scope) * PRESET_NAMES.length + PRESET_NAMES.indexOf(name);
  let best = { uses: [] as PresetUse[], cost: costOf([]) };
  for (;;) {
    const [next] = candidates
      .filter((use) => !best.uses.includes(use))
      .map((use) => [...best.uses, use].sort((a, b) => rankOf(a) - rankOf(b)))
      .map((uses) => ({ uses, cost: costOf(uses) }))
      .sort((a, b) => a.cost - b.cost);
    if (!next || next.cost >= best.cost) return best.uses;
    best = next;
  }
}

function isMostlyOn({ name, scope }: PresetUse, rules: ReadonlyMap<string, Cases<RuleValue>>): boolean {
  const members = membersOf(name);
  const on = members.filter((id) => rules.get(id)?.some((each) => each.value && isSameScope(each.scope, scope)));
  return on.length > members.length / 2;
}

/** The cases that presets give a rule, and around them those that turn it into what is wanted. */
export function casesWith(uses: readonly PresetUse[], id: string, wanted: Cases<RuleValue>): RuleCase[] {
  const isGeneral = ({ scope }: { scope: Scope }): boolean => covers(scope, EVERYWHERE);
  const start = wanted.findLastIndex(isGeneral);
  const inOverrides = presetCases(
    uses.filter((use) => !isGeneral(use)),
    id,
  );
  const cases: RuleCase[] = [
    ...UNSET,
    ...presetCases(uses.filter(isGeneral), id),
    wanted[start]!,
    ...inOverrides,
    ...inOverrides.flatMap(({ preset }) => within([wanted[start]!], preset!.scope)),
    ...wanted.slice(start + 1),
  ];
  return pruned(cases.map(withInheritance), ({ preset }) => preset !== undefined).slice(1);
}

/** A preset that gives only a severity keeps earlier options, so its value is not what it seems. */
function withInheritance(own: RuleCase, index: number, cases: readonly RuleCase[]): RuleCase {
  if (!own.preset || !own.value || own.value.options.length > 0) return own;
  const inherits = cases.slice(0, index).some(({ scope, value }) => value?.options.length && overlap(scope, own.scope));
  return inherits ? { ...own, value: { ...own.value, options: INHERITED } } : own;
}

function presetCases(uses: readonly PresetUse[], id: string): RuleCase[] {
  return uses.flatMap((preset) =>
    layersOf(preset.name).flatMap(({ rules, matches }): RuleCase[] => {
      const entry = rules.get(id);
      if (!entry) return [];
      const scope = intersection(preset.scope, matches ? TYPESCRIPT_FILES : EVERYWHERE);
      const options = shortestOptions(builtInRules.get(id)!, entry.options ?? []);
      return [{ scope, preset, value: entry.severity ? { severity: entry.severity, options } : undefined }];
    }),
  );
}
