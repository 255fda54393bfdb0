import type { Context } from 'tslint-ng';
import { getOrCreate } from '../../shared/collections.ts';

/** What `settings['jsx-a11y']` says about the project's components. */
export interface Settings {
  /** The HTML element that each component renders. */
  components: ReadonlyMap<string, string>;
  /** The prop that names the element to render, such as `as`. */
  polymorphicPropName: string | undefined;
  /** The components for which that prop counts. By default, all. */
  polymorphicAllowList: readonly string[] | undefined;
  /** The props that become a label's `for`. */
  forAttributes: readonly string[];
}

interface GivenSettings {
  components?: Record<string, string>;
  polymorphicPropName?: string;
  polymorphicAllowList?: string[];
  attributes?: { for?: string[] };
}

const read = new WeakMap<object, Settings>();

export function settingsOf(settings: Context['settings']): Settings {
  return getOrCreate(read, settings, () => {
    const given = (settings['jsx-a11y'] ?? {}) as GivenSettings;
    return {
      components: new Map(Object.entries(given.components ?? {})),
      polymorphicPropName: given.polymorphicPropName,
      polymorphicAllowList: given.polymorphicAllowList,
      forAttributes: given.attributes?.for ?? ['htmlFor'],
    };
  });
}
