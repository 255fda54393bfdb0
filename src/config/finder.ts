import path from 'node:path';
import { UsageError } from '../base/errors.ts';
import type { Folders } from '../base/files/folders.ts';
import { anyFileIn } from '../base/files/packages.ts';
import { isInside } from '../base/files/paths.ts';
import { memoized } from '../base/memoized.ts';
import { listOf } from '../base/text/words.ts';
import { builtInRules } from '../rule/built-in-rules.ts';
import type { RuleInfo } from '../rule/catalog.ts';
import type { Settings } from '../rule/settings.ts';
import { Config } from './config.ts';
import { givenLayers, loadLayers, overridingLayer } from './load.ts';
import { CORE_PREFIX, coreRulesFor, mayTurnOnCoreRule } from './plugins/core-rules.ts';
import { RuleRegistry, type ConfigTools } from './registry.ts';

export const CONFIG_NAMES = ['ts', 'mts', 'js', 'mjs', 'cjs', 'json'].map(
  (extension) => `tslint-ng.config.${extension}`,
);

export interface ConfigChoice extends ConfigTools {
  cwd: string;
  /** One config for all files, in place of the nearest: its path, or what it would export. */
  config?: string | object | undefined;
  /** Entries laid over every config. */
  rules?: Record<string, unknown> | undefined;
  inlineConfig?: boolean | undefined;
}

/** Finds and loads the config that applies in a folder. Each is loaded once. */
export class ConfigFinder {
  readonly loaded: Config[] = [];
  readonly #choice: ConfigChoice;
  readonly #folders: Folders;
  readonly #byFolder = new Map<string, Promise<Config>>();

  constructor(choice: ConfigChoice, folders: Folders) {
    this.#choice = choice;
    this.#folders = folders;
  }

  configIn(folder: string): Promise<Config> {
    const { cwd, config: chosen } = this.#choice;
    if (typeof chosen === 'object') return memoized(this.#byFolder, cwd, () => this.#load(chosen, cwd));
    if (chosen !== undefined) {
      const file = path.resolve(cwd, chosen);
      // A config kept in some other folder can only mean paths of the working folder.
      const base = isInside(path.dirname(file), folder) ? path.dirname(file) : cwd;
      return memoized(this.#byFolder, base, () => this.#load(file, base));
    }
    return memoized(this.#byFolder, folder, () => this.#search(folder));
  }

  /** The settings, with ESLint as a plugin if a comment in the text may turn on one of its rules that we lack. */
  async settingsWithComments(settings: Settings, file: string, text: string): Promise<Settings> {
    const { inlineConfig, plugins = [] } = settings;
    const isWanted =
      inlineConfig && !plugins.some(({ name }) => name === CORE_PREFIX) && mayTurnOnCoreRule(text, builtInRules);
    const core = isWanted && coreRulesFor(file);
    if (!core) return settings;
    const registry = new RuleRegistry(this.#choice);
    await registry.add(core);
    return { ...settings, plugins: [...plugins, ...registry.plugins] };
  }

  /** A built-in rule, or one of a plugin that a loaded config names. */
  ruleNamed(id: string): RuleInfo | undefined {
    return this.loaded.map(({ registry }) => registry.catalog.get(id)).find(Boolean) ?? builtInRules.get(id);
  }

  async ignores(file: string, isFolder: boolean): Promise<boolean> {
    return (await this.configIn(path.dirname(file))).ignores(file, isFolder);
  }

  async #search(folder: string): Promise<Config> {
    const names = CONFIG_NAMES.filter((name) => this.#folders.hasFile(folder, name));
    if (names.length > 1) {
      throw new UsageError(`The folder ${folder} has both ${listOf(names, 'and')}. Keep one.`);
    }
    if (names[0]) return this.#load(path.join(folder, names[0]), folder);
    const parent = path.dirname(folder);
    return parent === folder ? this.#load(undefined, this.#choice.cwd) : this.configIn(parent);
  }

  async #load(source: string | object | undefined, folder: string): Promise<Config> {
    const { rules = {}, inlineConfig } = this.#choice;
    const registry = new RuleRegistry(this.#choice);
    const file = typeof source === 'string' ? source : undefined;
    const own = await (file === undefined
      ? givenLayers(source as object | undefined, folder, registry)
      : loadLayers(file, folder, registry));
    await registry.addCoreRules(rules, anyFileIn(folder));
    const config = new Config(
      { file, folder, layers: [...own, await overridingLayer(rules, registry)], inlineConfig },
      registry,
    );
    this.loaded.push(config);
    return config;
  }
}
