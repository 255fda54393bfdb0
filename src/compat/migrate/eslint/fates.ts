import { messageOf } from '../../../base/errors.ts';
import { anyFileIn } from '../../../base/files/packages.ts';
import { memoized } from '../../../base/memoized.ts';
import { CORE_PREFIX, coreRulesFor } from '../../../config/plugins/core-rules.ts';
import { resolvePlugin } from '../../../config/read.ts';
import type { RuleRegistry } from '../../../config/registry.ts';
import { builtInRules } from '../../../rule/built-in-rules.ts';
import { canonicalName, prefixOfRule, type Catalog } from '../../../rule/catalog.ts';
import type { RuleAccount } from '../model.ts';
import { LAYOUT_RULES } from './layout-rules.ts';
import type { Reading } from './reading.ts';
import { successorsFor } from './successors.ts';

const FORMATTING_PLUGINS = /^(?:@stylistic|prettier)\b/;
const TEMPLATE_PLUGINS = /^(?:astro|svelte|vue|vuejs-accessibility)$/;
const MAY_DIFFER = 'its reports may differ';

/** Finds who can run each rule. It loads the plugins as a run does, so that none fails only later. */
export class Fates {
  /** The entries of our `plugins` that some rule needs. */
  readonly plugins: Record<string, string> = {};
  readonly #reading: Reading;
  readonly #registry: RuleRegistry;
  /** What packages are resolved from. */
  readonly #config: string;
  readonly #problems = new Map<string, Promise<string | undefined>>();

  constructor(reading: Reading, registry: RuleRegistry) {
    this.#reading = reading;
    this.#registry = registry;
    this.#config = anyFileIn(reading.folder);
  }

  /** It grows by the rules that were asked about. */
  get catalog(): Catalog {
    return this.#registry.catalog;
  }

  async of(name: string): Promise<RuleAccount> {
    const own = canonicalName(name);
    const prefix = prefixOfRule(own);
    if (prefix !== undefined) return this.#ofPluginRule(name, prefix);
    if (builtInRules.has(own)) return { name, fate: 'native', detail: differenceOf(name) };
    if (LAYOUT_RULES.has(own)) return { name, fate: 'formatter' };
    const successor: RuleAccount | undefined = successorsFor(name, []) && { name, fate: 'native', detail: MAY_DIFFER };
    if (successor && own !== name) return successor;
    const problem = await memoized(this.#problems, CORE_PREFIX, () => this.#loadEslint());
    if (this.catalog.has(own)) return { name, fate: 'eslint' };
    return successor ?? { name, fate: 'unsupported', detail: (own === name && problem) || 'there is no such rule' };
  }

  async #ofPluginRule(name: string, prefix: string): Promise<RuleAccount> {
    if (TEMPLATE_PLUGINS.test(prefix)) return { name, fate: 'unsupported', detail: 'it needs a parser of its own' };
    const problem = await memoized(this.#problems, prefix, () => this.#loadPlugin(prefix));
    if (this.catalog.has(name)) return { name, fate: 'plugin' };
    if (problem && FORMATTING_PLUGINS.test(prefix)) return { name, fate: 'formatter' };
    return { name, fate: 'unsupported', detail: problem ?? 'its plugin has no such rule' };
  }

  /** This and the next give the reason why the rules cannot be used, if there is one. */
  async #loadEslint(): Promise<string | undefined> {
    const source = coreRulesFor(this.#config);
    if (!source) return 'it would run from ESLint 8 or later, which is not installed';
    return this.#registry.add(source).then(
      () => undefined,
      (error) => this.#failed('ESLint', error),
    );
  }

  async #loadPlugin(prefix: string): Promise<string | undefined> {
    const specifier = await this.#reading.plugins.get(prefix)?.();
    if (specifier === undefined) return 'its plugin is not installed';
    try {
      await this.#registry.add(await resolvePlugin(prefix, specifier, this.#config));
      this.plugins[prefix] = specifier;
      return undefined;
    } catch (error) {
      return this.#failed('its plugin', error);
    }
  }

  #failed(subject: string, error: unknown): string {
    this.#reading.notes.add(messageOf(error));
    return `${subject} could not be loaded`;
  }
}

/** Where no option makes our TypeScript-aware rule act as the base rule did. */
function differenceOf(name: string): string | undefined {
  if (name === 'no-unused-private-class-members') return 'it now checks `private` members too';
  return builtInRules.get(name)?.needsTypes ? `in TypeScript files it now uses types, so ${MAY_DIFFER}` : undefined;
}
