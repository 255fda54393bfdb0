import { memoized } from '../base/memoized.ts';
import { ConfigMistake, foundIn } from '../base/schema/check.ts';
import { builtInRules, loadBuiltInRule } from '../rule/built-in-rules.ts';
import { ruleIdIn, type Catalog, type RuleInfo } from '../rule/catalog.ts';
import type { PluginLocation, PluginRef } from '../rule/settings.ts';
import type { ForeignLinter } from './foreign.ts';
import { coreRulesFor, mayBeCoreRule } from './plugins/core-rules.ts';
import { LocalPlugins } from './plugins/local-service.ts';
import type { TextCache } from './plugins/plugin.ts';
import type { PluginEntry, PluginPresets, PluginService, RuleQuestion } from './plugins/service.ts';
import type { ConfigFile } from './schema.ts';

export interface PluginPreset {
  /** The plugin's file. */
  file: string;
  /** Not yet validated. */
  config: unknown;
}

/** What reading a config can call on. */
export interface ConfigTools {
  /** Packages that a config lacks are also looked for from here. */
  cwd?: string | undefined;
  /** Left out, plugins are loaded in this thread. */
  plugins?: PluginService | undefined;
  transpiled?: TextCache | undefined;
}

/** An entry of a config, to be shown to its rule's own code. */
export interface EntryCheck {
  id: string;
  options: readonly unknown[] | undefined;
  /** This and the next say where it stands. */
  key: string;
  origin?: string;
}

/** The rules and presets that one config can name. It grows as the config and its bases are read. */
export class RuleRegistry {
  readonly plugins: PluginRef[] = [];
  /** What the translation of another linter's config left out. */
  readonly notices: string[] = [];
  readonly cwd: string | undefined;
  readonly transpiled: TextCache | undefined;
  readonly #service: PluginService;
  readonly #rules = new Map<string, RuleInfo>(builtInRules);
  readonly #presets = new Map<PluginRef, Promise<PluginPresets>>();

  constructor({ cwd, plugins, transpiled }: ConfigTools = {}) {
    this.cwd = cwd;
    this.transpiled = transpiled;
    this.#service = plugins ?? new LocalPlugins({ transpiled });
  }

  get catalog(): Catalog {
    return this.#rules;
  }

  async presetNames(): Promise<string[]> {
    return (await Promise.all(this.plugins.map((plugin) => this.#presetsOf(plugin)))).flat().map(([name]) => name);
  }

  /** Throws a `ConfigMistake`. */
  async presetNamed(name: string): Promise<PluginPreset | undefined> {
    for (const plugin of this.plugins.filter((each) => name.startsWith(`${each.name}/`))) {
      const [, preset] = (await this.#presetsOf(plugin)).find(([other]) => other === name) ?? [];
      if (preset && 'problem' in preset) throw new ConfigMistake('extends', `The preset "${name}": ${preset.problem}`);
      if (preset) return { file: plugin.file, config: preset.config };
    }
    return undefined;
  }

  /** Translates the config of another linter that one in `folder` extends. */
  async translate(linter: ForeignLinter, file: string, folder: string): Promise<ConfigFile> {
    const plugins = this.plugins.map((ref) => ({
      ...locationIn(ref),
      isPartial: ref.isPartial,
      hasTypes: ref.hasTypes,
    }));
    const { config, notices } = await this.#service.translate({ linter, file, folder, plugins });
    this.notices.push(...notices);
    return config;
  }

  /** Has the rules' own code check the options, where the catalog lacks it. Throws for the first that is rejected. */
  async checkEntries(entries: readonly EntryCheck[]): Promise<void> {
    const byPlugin = new Map<PluginRef | undefined, EntryCheck[]>();
    for (const entry of entries) {
      const { hasOptionCheck, summary } = this.#rules.get(entry.id) ?? {};
      if (!hasOptionCheck || (!entry.options && summary)) continue;
      memoized(
        byPlugin,
        this.plugins.find(({ rules }) => rules.includes(entry.id)),
        () => [],
      ).push(entry);
    }
    for (const [plugin, own] of byPlugin) {
      const questions = own.map(({ id, options }): RuleQuestion => (options ? [id, options] : [id]));
      const verdicts = await this.#service.inspect(plugin ? locationIn(plugin) : null, questions);
      own.forEach(({ id, key, origin }, index) => {
        const { problem, ...facts } = verdicts[index]!;
        const mistake = problem === undefined ? undefined : new ConfigMistake(key, problem);
        if (mistake) throw origin === undefined ? mistake : foundIn(origin, mistake);
        this.#rules.set(id, { ...this.#rules.get(id)!, ...facts });
      });
    }
  }

  /** Puts the code of the built-in rules that check their options in the catalog, for a caller that cannot wait. */
  async loadOptionChecks(): Promise<void> {
    for (const [id, rule] of this.#rules) {
      if (rule.hasOptionCheck && rule === builtInRules.get(id)) this.#rules.set(id, await loadBuiltInRule(id));
    }
  }

  /** Loads the ESLint that is installed for a config, if these entries may name core rules that we lack. */
  async addCoreRules(entries: object, config: string): Promise<void> {
    const core = Object.keys(entries).some((name) => mayBeCoreRule(name, this.#rules)) && coreRulesFor(config);
    if (core) await this.add(core);
  }

  /** The first plugin for a prefix stays, so a config's own choice wins over that of its bases. */
  async add(plugin: PluginEntry): Promise<void> {
    const { name } = plugin;
    if (name === '@typescript-eslint') throw new ConfigMistake(`plugins.${name}`, 'Its rules are built in. Remove it.');
    if (name === 'tslint') throw new ConfigMistake('plugins.tslint', 'This prefix belongs to the "tslint" key.');
    if (!this.plugins.some((other) => other.name === name)) await this.#load(plugin);
  }

  /** There is one TSLint bridge, with the folders of all configs that ask for it. `file` is TSLint's main file. */
  async addTslint(file: string, folders: readonly string[]): Promise<void> {
    const index = this.plugins.findIndex(({ tslintFolders }) => tslintFolders);
    const earlier = index === -1 ? undefined : this.plugins.splice(index, 1)[0];
    const tslintFolders = [...new Set([...(earlier?.tslintFolders ?? []), ...folders])];
    await this.#load({ name: 'tslint', file: earlier?.file ?? file, tslintFolders });
  }

  async #load(plugin: PluginEntry): Promise<void> {
    const { name, isPartial = false, hasTypes = true } = plugin;
    const all = await this.#service.rulesOf(locationIn(plugin));
    const taken = isPartial ? all.filter(([id]) => !builtInRules.has(ruleIdIn(builtInRules, id))) : all;
    // Otherwise the prefix means the plugin alone.
    if (!isPartial) for (const id of this.#rules.keys()) if (id.startsWith(`${name}/`)) this.#rules.delete(id);
    for (const [id, rule] of taken) this.#rules.set(id, rule);
    const rules = taken.map(([id]) => id);
    const typedRules = taken.flatMap(([id, { needsTypes }]) => (needsTypes ? id : []));
    this.plugins.push({ ...locationIn(plugin), rules, typedRules, hasTypes, isPartial });
  }

  #presetsOf(plugin: PluginRef): Promise<PluginPresets> {
    return memoized(this.#presets, plugin, () => this.#service.presetsOf(locationIn(plugin)));
  }
}

function locationIn({ name, file, member, tslintFolders }: PluginLocation): PluginLocation {
  return { name, file, member, tslintFolders };
}
