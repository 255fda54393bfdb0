import type { ConfigFile, SettingsSection } from '../../../config/schema.ts';
import { globsOf } from './scope-globs.ts';
import { EVERYWHERE, isSameScope, overlap, type Scope } from './scope.ts';

export type Section = SettingsSection & { extends?: string[] };

/** A place in the config that holds a case of some setting. */
export interface Slot {
  scope: Scope;
  index: number;
}

/** In the order in which a config reads best. */
const KEYS = [
  'extends',
  'project',
  'inlineConfig',
  'unusedDisableComments',
  'sourceType',
  'environments',
  'globals',
  'settings',
  'rules',
] as const;

/** The top level of a config and its overrides, as they are being filled. */
export class Sections {
  readonly #all: { scope: Scope; section: Section }[] = [];

  /** The overrides keep the order of these scopes where they can. */
  constructor(scopes: readonly Scope[]) {
    for (const scope of [EVERYWHERE, ...scopes]) this.slotFor(scope);
  }

  get scopes(): Scope[] {
    return this.#all.map(({ scope }) => scope);
  }

  /** The first section for the scope that wins over those slots. */
  slotFor(scope: Scope, earlier: readonly Slot[] = []): Slot {
    const least = Math.max(0, ...earlier.filter((slot) => overlap(slot.scope, scope)).map(({ index }) => index));
    const index = this.#all.findIndex((each, position) => position >= least && isSameScope(each.scope, scope));
    return { scope, index: index >= 0 ? index : this.#all.push({ scope, section: {} }) - 1 };
  }

  at({ index }: Slot): Section {
    return this.#all[index]!.section;
  }

  toConfig(): ConfigFile {
    const [top, ...others] = this.#all;
    const overrides = others
      .filter(({ scope, section }) => scope.length > 0 && Object.keys(section).length > 0)
      .map(({ scope, section }) => ({ ...globsOf(scope), ...ordered(section) }));
    return { ...ordered(top!.section), ...(overrides.length > 0 && { overrides }) };
  }
}

function ordered(section: Section): Section {
  return Object.fromEntries(KEYS.filter((key) => key in section).map((key) => [key, section[key]]));
}
