import { ConfigMistake } from '../base/schema/check.ts';
import { builtInRules, loadBuiltInRule } from '../rule/built-in-rules.ts';
import { ruleIdIn, type Catalog, type RuleInfo } from '../rule/catalog.ts';
import { coreRulesFor, mayBeCoreRule } from './plugins/core-rules.ts';
import type { DescribedPlugin } from './plugins/describe.ts';
import type { PluginLocation } from './plugins/plugin.ts';

export interface PluginPreset {
  /** The plugin's file. */
  file: string;
  /** Not yet validated. */
  config: unknown;
}

/** The rules and presets that one config can name. It grows as the config and its bases are read. */
export class RuleRegistry {
  readonly plugins: DescribedPlugin[] = [];
  /** What the translation of another linter's config left out. */
  readonly notices: string[] = [];
  readonly #rules = new Map<string, RuleInfo>(builtInRules);
  readonly #presets = new Map<string, PluginPreset>();

  get catalog(): Catalog {
    return this.#rules;
  }

  get presetNames(): string[] {
    return [...this.#presets.keys()];
  }

  presetNamed(name: string): PluginPreset | undefined {
    return this.#presets.get(name);
  }

  /** Loads the code of those built-in rules whose `checkOptions` these entries need. */
  async loadOptionChecks(names: Iterable<string>): Promise<void> {
    for (const id of [...names].map((name) => ruleIdIn(this.#rules, name))) {
      if (this.#rules.get(id)?.hasOptionCheck) this.#rules.set(id, await loadBuiltInRule(id));
    }
  }

  /** Loads the ESLint that is installed for a config, if these entries may name core rules that we lack. */
  async addCoreRules(entries: object, config: string): Promise<void> {
    await this.loadOptionChecks(Object.entries(entries).flatMap(([name, entry]) => (Array.isArray(entry) ? name : [])));
    const core = Object.keys(entries).some((name) => mayBeCoreRule(name, this.#rules)) && coreRulesFor(config);
    if (core) await this.add(core);
  }

  /** The first plugin for a prefix stays, so a config's own choice wins over that of its bases. */
  async add(source: PluginLocation): Promise<void> {
    const { name } = source;
    if (name === '@typescript-eslint') throw new ConfigMistake(`plugins.${name}`, 'Its rules are built in. Remove it.');
    if (name === 'tslint') throw new ConfigMistake('plugins.tslint', 'This prefix belongs to the "tslint" key.');
    if (!this.plugins.some(({ ref }) => ref.name === name)) await this.#load(source);
  }

  /** There is one TSLint bridge, with the folders of all configs that ask for it. `file` is TSLint's main file. */
  async addTslint(file: string, folders: readonly string[]): Promise<void> {
    const index = this.plugins.findIndex(({ ref }) => ref.tslintFolders);
    const earlier = index === -1 ? undefined : this.plugins.splice(index, 1)[0]!.ref;
    const tslintFolders = [...new Set([...(earlier?.tslintFolders ?? []), ...folders])];
    await this.#load({ name: 'tslint', file: earlier?.file ?? file, tslintFolders });
  }

  async #load(source: PluginLocation): Promise<void> {
    const { name, file } = source;
    const [{ describePlugin }, { presetsOf }] = await Promise.all([
      import('./plugins/describe.ts'),
      import('./plugin-presets.ts'),
    ]);
    const plugin = await describePlugin(source);
    this.plugins.push(plugin);
    // A prefix that a config gives to a plugin means that plugin alone.
    for (const id of this.#rules.keys()) if (id.startsWith(`${name}/`)) this.#rules.delete(id);
    for (const [id, rule] of plugin.rules) this.#rules.set(id, rule);
    for (const [id, config] of presetsOf(name, plugin)) this.#presets.set(id, { file, config });
  }
}
