import { messageOf } from '../../../base/errors.ts';
import { anyFileIn } from '../../../base/files/packages.ts';
import { memoized } from '../../../base/memoized.ts';
import { CORE_PREFIX, coreRulesFor } from '../../../config/plugins/core-rules.ts';
import { resolvePlugin } from '../../../config/read.ts';
import type { RuleRegistry } from '../../../config/registry.ts';
import type { PluginSection } from '../../../config/schema.ts';
import { builtInRules } from '../../../rule/built-in-rules.ts';
import { canonicalName, JSX_USE_RULES, prefixOfRule, type Catalog } from '../../../rule/catalog.ts';
import { NOT_BUILT_IN, type MigratedRule } from '../model.ts';
import { LAYOUT_RULES } from './layout-rules.ts';
import type { GatheredConfig } from './gathered-config.ts';
import { foreignResolverIn, hasBuiltInVersion, isOriginalPlugin } from './built-in-versions.ts';
import { successorsFor } from './successors.ts';
import { pluginTypesOf } from './types.ts';

const FORMATTING_PLUGINS = /^(?:@stylistic|prettier)\b/;
const TEMPLATE_PLUGINS = /^(?:astro|svelte|vue|vuejs-accessibility)$/;
const MAY_DIFFER = 'its reports may differ';

/** Who runs a rule that both we and its plugin have. With `built-in-only`, no plugin runs any. */
export type Preference = 'plugin' | 'built-in' | 'built-in-only';

/** Finds who can run each rule. It loads the plugins as a run does, so that none fails only later. */
export class RunnerFinder {
  /** The entries of our `plugins` that some rule needs. */
  readonly plugins: Record<string, string | PluginSection> = {};
  readonly #gathered: GatheredConfig;
  readonly #registry: RuleRegistry;
  readonly #preference: Preference;
  /** What packages are resolved from. */
  readonly #config: string;
  readonly #specifiers = new Map<string, Promise<string | undefined>>();
  readonly #problems = new Map<string, Promise<string | undefined>>();

  constructor(gathered: GatheredConfig, registry: RuleRegistry, preference: Preference) {
    this.#gathered = gathered;
    this.#registry = registry;
    this.#preference = preference;
    this.#config = anyFileIn(gathered.folder);
  }

  /** It grows by the rules that were asked about. */
  get catalog(): Catalog {
    return this.#registry.catalog;
  }

  /** Those that no plugin has replaced. */
  get builtInRules(): Catalog {
    const whole = this.#registry.plugins.filter(({ isPartial }) => !isPartial);
    return new Map([...builtInRules].filter(([id]) => !whole.some(({ name }) => name === prefixOfRule(id))));
  }

  async of(name: string): Promise<MigratedRule> {
    const own = canonicalName(name);
    const prefix = prefixOfRule(own);
    if (prefix !== undefined) return this.#ofPluginRule(name, prefix);
    if (builtInRules.has(own)) return { name, fate: 'native', detail: differenceOf(name) };
    if (LAYOUT_RULES.has(own)) return { name, fate: 'formatter' };
    const successor: MigratedRule | undefined = successorsFor(name, []) && { name, fate: 'native', detail: MAY_DIFFER };
    if (successor && own !== name) return successor;
    const problem = await memoized(this.#problems, CORE_PREFIX, () => this.#loadEslint());
    if (this.catalog.has(own)) return { name, fate: 'eslint' };
    return successor ?? { name, fate: 'unsupported', detail: (own === name && problem) || 'there is no such rule' };
  }

  async #ofPluginRule(name: string, prefix: string): Promise<MigratedRule> {
    if (TEMPLATE_PLUGINS.test(prefix)) return { name, fate: 'unsupported', detail: 'it needs a parser of its own' };
    if (hasBuiltInVersion(name) && (await this.#standsIn(prefix))) {
      if (JSX_USE_RULES.includes(name)) return { name, fate: 'native', becomes: ['no-unused-vars'] };
      return { name, fate: 'native', detail: await this.#differenceFrom(prefix) };
    }
    const problem = await memoized(this.#problems, prefix, () => this.#loadPlugin(prefix));
    if (problem === undefined && this.catalog.has(name)) return { name, fate: 'plugin' };
    if (problem && FORMATTING_PLUGINS.test(prefix)) return { name, fate: 'formatter' };
    return { name, fate: 'unsupported', detail: problem ?? 'its plugin has no such rule' };
  }

  /** Whether our rules of a prefix take the place of the plugin's. */
  async #standsIn(prefix: string): Promise<boolean> {
    if (this.#preference === 'built-in-only') return true;
    const named = this.#registry.plugins.find((plugin) => plugin.name === prefix);
    if (named) return named.isPartial;
    if ((await this.#specifierOf(prefix)) === undefined) return true;
    return this.#preference === 'built-in' && (await this.#differenceFrom(prefix)) === undefined;
  }

  /** Why our rules of a prefix are not the equals of the plugin's, if they are not. */
  async #differenceFrom(prefix: string): Promise<string | undefined> {
    const specifier = await this.#specifierOf(prefix);
    if (specifier !== undefined && !isOriginalPlugin(prefix, specifier))
      return `it was of another plugin, so ${MAY_DIFFER}`;
    const resolver = prefix.startsWith('import') ? foreignResolverIn(this.#gathered.blocks) : undefined;
    return resolver && `it resolves as the compiler does, without the resolver ${resolver}`;
  }

  #specifierOf(prefix: string): Promise<string | undefined> {
    return memoized(this.#specifiers, prefix, async () => this.#gathered.plugins.get(prefix)?.());
  }

  /** This and the next give the reason why the rules cannot be used, if there is one. */
  async #loadEslint(): Promise<string | undefined> {
    if (this.#preference === 'built-in-only') return NOT_BUILT_IN;
    const source = coreRulesFor(this.#config);
    if (!source) return 'it would run from ESLint 8 or later, which is not installed';
    return this.#registry.add(source).then(
      () => undefined,
      (error) => this.#failed('ESLint', error),
    );
  }

  async #loadPlugin(prefix: string): Promise<string | undefined> {
    if (this.#preference === 'built-in-only') return NOT_BUILT_IN;
    const specifier = await this.#specifierOf(prefix);
    if (specifier === undefined) return 'its plugin is not installed';
    try {
      const isPartial = await this.#standsIn(prefix);
      await this.#registry.add({ ...(await resolvePlugin(prefix, specifier, this.#config)), isPartial });
      const types = pluginTypesOf(this.#gathered.blocks);
      const settings = { ...(isPartial && { only: 'missing' as const }), ...(types !== undefined && { types }) };
      this.plugins[prefix] = Object.keys(settings).length > 0 ? { from: specifier, ...settings } : specifier;
      return undefined;
    } catch (error) {
      return this.#failed('its plugin', error);
    }
  }

  #failed(subject: string, error: unknown): string {
    this.#gathered.notes.add(messageOf(error));
    return `${subject} could not be loaded`;
  }
}

/** Where no option makes our TypeScript-aware rule act as the base rule did. */
function differenceOf(name: string): string | undefined {
  if (name === 'no-unused-private-class-members') return 'it now checks `private` members too';
  return builtInRules.get(name)?.needsTypes ? `in TypeScript files it now uses types, so ${MAY_DIFFER}` : undefined;
}
