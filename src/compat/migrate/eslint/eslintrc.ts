import path from 'node:path';
import globalSets from 'globals';
import { attempt } from '../../../base/errors.ts';
import { anyFileIn, resolveRequire, specifierOf } from '../../../base/files/packages.ts';
import { ConfigMistake, isRecord } from '../../../base/schema/check.ts';
import { resolvePluginModule } from '../../../config/shared-packages.ts';
import { prefixOfRule } from '../../../rule/catalog.ts';
import { builtInEslintrc } from './built-in-configs.ts';
import { isEdition } from './environments.ts';
import { asEslintrc, loadEslintrc, requireModule, type Eslintrc } from './eslintrc-file.ts';
import { withoutNegation } from './globs.ts';
import { fromGitignore, rebasedIgnores } from './ignores.ts';
import { packageNameOf, prefixOfPlugin } from './packages.ts';
import {
  addFileGlobs,
  globalsOf,
  inFile,
  linterOptionsOf,
  noteProcessor,
  rulesOf,
  scopeOfGlob,
  type GatheredConfig,
} from './gathered-config.ts';
import { difference, intersection, union, type Scope } from './scope.ts';
import { knowsTypeScript } from './types.ts';

/** Where a config stands in a chain of `extends`. */
interface Place {
  file: string;
  scope: Scope;
  /** The files and plugin configs that led here. */
  chain: readonly string[];
}

/** Reads one eslintrc file, with all that it extends. */
export class EslintrcReader {
  readonly #base: string;
  readonly #gathered: GatheredConfig;

  /** All globs, also those of shared configs, are relative to `base`. */
  constructor(base: string, gathered: GatheredConfig) {
    this.#base = base;
    this.#gathered = gathered;
  }

  /** Throws a `UsageError`. */
  read(file: string, config: unknown): Promise<void> {
    return this.#add(config, { file, scope: scopeOfGlob('**', this.#base, this.#gathered), chain: [file] });
  }

  #add(value: unknown, outer: Place): Promise<void> {
    return inFile(outer.file, async () => {
      const config = asEslintrc(value);
      const place = { ...outer, scope: intersection(outer.scope, this.#scopeOf(config)) };
      for (const name of config.plugins ?? []) this.#usePlugin(name, place.file);
      for (const name of [config.extends ?? []].flat()) await this.#extend(name, place);
      this.#addOwn(config, place);
      for (const override of config.overrides ?? []) await this.#add(override, place);
    });
  }

  #scopeOf({ files = '**', excludedFiles = [] }: Eslintrc): Scope {
    const matchingAny = (patterns: string | string[]): Scope =>
      union(...[patterns].flat().map((pattern) => scopeOfGlob(anchored(pattern), this.#base, this.#gathered)));
    return difference(matchingAny(files), matchingAny(excludedFiles));
  }

  #addOwn(config: Eslintrc, { file, scope }: Place): void {
    const gathered = this.#gathered;
    const environments: Record<string, boolean> = {};
    const globals: Record<string, unknown> = {};
    for (const [name, isOn] of Object.entries(config.env ?? {})) {
      if (isEdition(name) || Object.hasOwn(globalSets, name)) environments[name] = isOn;
      else if (isOn) Object.assign(globals, this.#globalsOfPlugin(name, file));
    }
    gathered.blocks.push({
      scope,
      rules: rulesOf(config.rules),
      globals: globalsOf({ ...globals, ...config.globals }),
      environments,
      sourceType: config.parserOptions?.sourceType,
      settings: config.settings,
      linterOptions: linterOptionsOf(config),
      parsing: {
        knowsTypeScript: typeof config.parser === 'string' ? knowsTypeScript(config.parser) : undefined,
        options: config.parserOptions ?? {},
        base: this.#base,
      },
    });
    const ignores = [config.ignorePatterns ?? []].flat().map(fromGitignore);
    gathered.ignores.push(...rebasedIgnores(ignores, this.#base, gathered.folder));
    noteProcessor(config.processor, scope, gathered);
    addFileGlobs([config.files ?? []].flat().map(anchored), this.#base, gathered);
  }

  async #extend(name: string, { file, scope, chain }: Place): Promise<void> {
    const base = await this.#find(name, file);
    const id = name.startsWith('plugin:') || name.startsWith('eslint:') ? name : base.file;
    if (chain.includes(id)) throw new ConfigMistake('extends', `"${name}" extends this config in turn.`);
    await this.#add(base.config, { file: base.file, scope, chain: [...chain, id] });
  }

  async #find(name: string, from: string): Promise<{ file: string; config: unknown }> {
    const [, plugin, key = ''] = /^plugin:(.+)\/([^/]+)$/.exec(name) ?? [];
    const builtIn = builtInEslintrc(name, this.#base);
    if (plugin !== undefined) {
      const file = this.#pluginFile(plugin, from);
      // typescript-eslint's plugin does not load beside a TypeScript that it does not know.
      const config = file && (builtIn ? attempt(() => partOf(file, 'configs', key)) : partOf(file, 'configs', key));
      if (file && config) return { file, config };
      if (file && !builtIn) throw new ConfigMistake('extends', `The plugin "${plugin}" has no config "${key}".`);
    }
    if (builtIn) return { file: from, config: builtIn };
    const isPath = name.startsWith('.') || path.isAbsolute(name);
    const request = isPath ? name : packageNameOf(plugin ?? name, plugin ? 'eslint-plugin' : 'eslint-config');
    const file = resolveRequire(isPath ? path.resolve(path.dirname(from), name) : request, from);
    if (file) return { file, config: await loadEslintrc(file) };
    const problem = isPath
      ? `The file "${name}" was not found.`
      : `"${name}" needs ${request}, which is not installed.`;
    throw new ConfigMistake('extends', problem);
  }

  #usePlugin(name: string, from: string): void {
    const { plugins, folder } = this.#gathered;
    const request = packageNameOf(name, 'eslint-plugin');
    const file = this.#pluginFile(name, from);
    if (!file || plugins.has(prefixOfPlugin(request))) return;
    plugins.set(prefixOfPlugin(request), async () => {
      return (await resolvePluginModule(request, anyFileIn(folder))) === file ? request : specifierOf(file, folder);
    });
  }

  /** ESLint looks beside the first config. A package manager may have put the plugin beside the one that needs it. */
  #pluginFile(name: string, from: string): string | undefined {
    const request = packageNameOf(name, 'eslint-plugin');
    return resolveRequire(request, anyFileIn(this.#base)) ?? resolveRequire(request, from);
  }

  #globalsOfPlugin(environment: string, from: string): unknown {
    const prefix = prefixOfRule(environment);
    const file = prefix && this.#pluginFile(prefix, from);
    const found = file && partOf(file, 'environments', environment.slice(prefix.length + 1));
    if (isRecord(found)) return found['globals'];
    this.#gathered.notes.add(`The environment "${environment}" was not found, so its globals are not known.`);
    return undefined;
  }
}

/** A glob with no slash is compared with a file's name alone. */
function anchored(pattern: string): string {
  const { glob, isNegated } = withoutNegation(pattern);
  return glob.includes('/') || glob === '**' ? pattern : `${isNegated ? '!' : ''}**/${glob}`;
}

function partOf(pluginFile: string, table: 'configs' | 'environments', key: string): unknown {
  const plugin = requireModule(pluginFile);
  return isRecord(plugin) && isRecord(plugin[table]) ? plugin[table][key] : undefined;
}
