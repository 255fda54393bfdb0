import path from 'node:path';
import { UsageError } from '../errors.ts';
import type { Folders } from '../files/folders.ts';
import { isInside, shownPath } from '../files/paths.ts';
import { memoized } from '../memoized.ts';
import type { Catalog } from '../rule/catalog.ts';
import { listOf } from '../text/words.ts';
import { Config } from './config.ts';
import type { Layer } from './layer.ts';
import { defaultLayers, loadLayers, readRules } from './load.ts';
import { ConfigMistake } from './schema-check.ts';

export const CONFIG_NAMES = ['ts', 'mts', 'js', 'mjs', 'cjs', 'json'].map(
  (extension) => `tslint-ng.config.${extension}`,
);

export interface ConfigChoice {
  cwd: string;
  /** One config for all files, in place of the nearest. */
  config?: string | undefined;
  /** Entries laid over every config. */
  rules?: Record<string, unknown> | undefined;
  inlineConfig?: boolean | undefined;
}

/** Finds and loads the config that applies in a folder. Each is loaded once. */
export class ConfigFinder {
  readonly #choice: ConfigChoice;
  readonly #folders: Folders;
  readonly #catalog: Catalog;
  readonly #overrides: Layer;
  readonly #byFolder = new Map<string, Promise<Config>>();

  constructor(choice: ConfigChoice, folders: Folders, catalog: Catalog) {
    this.#choice = choice;
    this.#folders = folders;
    this.#catalog = catalog;
    try {
      this.#overrides = { origin: '--rule', rules: readRules(choice.rules ?? {}, '--rule ', catalog) };
    } catch (error) {
      throw error instanceof ConfigMistake ? new UsageError(error.message) : error;
    }
  }

  configIn(folder: string): Promise<Config> {
    const { cwd, config: chosen } = this.#choice;
    if (chosen !== undefined) {
      const file = path.resolve(cwd, chosen);
      // A config kept in some other folder can only mean paths of the working folder.
      const base = isInside(path.dirname(file), folder) ? path.dirname(file) : cwd;
      return memoized(this.#byFolder, base, () => this.#load(file, base));
    }
    return memoized(this.#byFolder, folder, () => this.#search(folder));
  }

  async ignores(file: string, isFolder: boolean): Promise<boolean> {
    return (await this.configIn(path.dirname(file))).ignores(file, isFolder);
  }

  async #search(folder: string): Promise<Config> {
    const names = CONFIG_NAMES.filter((name) => this.#folders.hasFile(folder, name));
    if (names.length > 1) {
      throw new UsageError(`The folder ${shownPath(folder)} has both ${listOf(names, 'and')}. Keep one.`);
    }
    if (names[0]) return this.#load(path.join(folder, names[0]), folder);
    const parent = path.dirname(folder);
    return parent === folder ? this.#load(undefined, this.#choice.cwd) : this.configIn(parent);
  }

  async #load(file: string | undefined, folder: string): Promise<Config> {
    const own = await (file === undefined ? defaultLayers(this.#catalog) : loadLayers(file, this.#catalog));
    const { inlineConfig = true } = this.#choice;
    return new Config({ file, folder, layers: [...own, this.#overrides], inlineConfig }, this.#catalog);
  }
}
