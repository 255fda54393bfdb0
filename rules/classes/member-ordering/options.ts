import { option, type Option } from 'tslint-ng';
import { ALL_GROUPS, DEFAULT_ORDER, TYPE_GROUPS, type GroupOrder } from './groups.ts';
import { NAME_ORDERS, type NameOrder } from './names.ts';

export interface Ordering {
  readonly memberTypes?: GroupOrder | 'never' | undefined;
  readonly order?: NameOrder | 'as-written' | undefined;
  readonly optionalityOrder?: 'optional-first' | 'required-first' | undefined;
}

type Setting = Ordering | GroupOrder | 'never';

function settingFor(groups: readonly string[]): Option<Setting> {
  const never = option.choice(['never']);
  const group = option.choice(groups);
  const groupOrder = option.list(option.anyOf(group, option.list(group)));
  const ordering = option.object({
    memberTypes: option.anyOf(groupOrder, never).describe('The groups in order. Those in an inner list may mix.'),
    order: option.choice([...NAME_ORDERS, 'as-written']).describe('How to sort the names within a group.'),
    optionalityOrder: option
      .choice(['optional-first', 'required-first'])
      .describe('Whether optional members come before or after all others.'),
  });
  return option.anyOf(never, groupOrder, ordering);
}

export const settingsOption = option.object({
  default: settingFor(ALL_GROUPS).describe('The order wherever no other key gives one: groups, an object, or `never`.'),
  classes: settingFor(ALL_GROUPS).describe('The order in class declarations.'),
  classExpressions: settingFor(ALL_GROUPS).describe('The order in class expressions.'),
  interfaces: settingFor(TYPE_GROUPS).describe('The order in interfaces.'),
  typeLiterals: settingFor(TYPE_GROUPS).describe('The order in object types.'),
});

/** Only `default` falls back on the built-in order of groups. */
export function orderingOf(specific: Setting | undefined, general: Setting = {}): Ordering {
  const setting = specific ?? general;
  if (setting === 'never' || 'length' in setting) return { memberTypes: setting };
  return specific ? setting : { memberTypes: DEFAULT_ORDER, ...setting };
}
