import path from 'node:path';
import { relativePath } from '../base/files/paths.ts';
import { memoized } from '../base/memoized.ts';
import { isRecord } from '../base/schema/check.ts';
import { compareText } from '../base/text/words.ts';
import type { RuleSetting, Settings } from '../rule/settings.ts';
import { holdsTypeScript } from '../syntax/source-kinds.ts';
import { withDetectedVersions } from './detected-settings.ts';
import { GlobIndex } from './glob-index.ts';
import type { Layer, PathTest } from './layer.ts';
import { compileIgnoredFolders, compileIgnores } from './patterns.ts';
import type { RuleRegistry } from './registry.ts';
import { withDefaults, type RuleEntry } from './rule-entry.ts';

export interface ConfigDefinition {
  /** `undefined` for the default config. */
  file: string | undefined;
  /** What the globs of all layers are relative to. */
  folder: string;
  layers: readonly Layer[];
  /** Wins over what the layers say. */
  inlineConfig: boolean | undefined;
}

/** One config with all that it extends. Files that match the same layers share one `Settings` object. */
export class Config {
  readonly file: string | undefined;
  /** Where its paths and globs start. */
  readonly folder: string;
  readonly registry: RuleRegistry;
  /** Whether a file that git tracks is linted although git's ignore patterns match it. */
  readonly lintsTracked: boolean;
  readonly #source: ConfigDefinition;
  readonly #index: GlobIndex;
  readonly #isIgnored: PathTest;
  readonly #isFolderIgnored: PathTest;
  readonly #settings = new Map<string, Settings>();

  constructor(source: ConfigDefinition, registry: RuleRegistry) {
    this.file = source.file;
    this.#source = source;
    this.folder = source.folder;
    this.registry = registry;
    this.lintsTracked = source.layers.findLast((layer) => layer.lintsTracked !== undefined)?.lintsTracked ?? false;
    this.#index = new GlobIndex(source.layers.map(({ globs }) => globs));
    const ignores = source.layers.flatMap((layer) => layer.ignores ?? []);
    this.#isIgnored = compileIgnores(ignores);
    this.#isFolderIgnored = compileIgnoredFolders(ignores);
  }

  ignores(file: string, isFolder: boolean): boolean {
    const relative = relativePath(this.#source.folder, file);
    return isFolder ? this.#isFolderIgnored(relative) : this.#isIgnored(relative);
  }

  /** `unsaved` is the file's content, if that is not the one on disk. */
  layersFor(file: string, unsaved?: Buffer): Layer[] {
    return this.#positionsFor(file, unsaved).map((position) => this.#source.layers[position]!);
  }

  settingsFor(file: string, unsaved?: Buffer): Settings {
    const positions = this.#positionsFor(file, unsaved);
    return memoized(this.#settings, positions.join(), () =>
      this.#merge(positions.map((position) => this.#source.layers[position]!)),
    );
  }

  #positionsFor(file: string, unsaved: Buffer | undefined): number[] {
    const isTypeScript = holdsTypeScript(file, unsaved);
    const relative = relativePath(this.#source.folder, file);
    return this.#index
      .candidatesFor(relative)
      .filter((position) => this.#source.layers[position]!.matches?.(relative, file, isTypeScript) ?? true);
  }

  /** The absolute paths that `project` gives for a file. */
  tsconfigsFor(file: string): string[] {
    const { layers, folder } = this.#source;
    if (!layers.some(({ tsconfigs }) => tsconfigs)) return [];
    const named = this.layersFor(file).findLast(({ tsconfigs }) => tsconfigs)?.tsconfigs ?? [];
    return named.map((name) => path.resolve(folder, name));
  }

  #merge(layers: readonly Layer[]): Settings {
    const entries = new Map<string, RuleEntry>();
    for (const layer of layers) {
      for (const [id, entry] of layer.rules) entries.set(id, { ...entries.get(id), ...entry });
    }
    const rules = [...entries]
      // A plugin that takes the prefix of built-in rules may lack some that a preset names.
      .filter(([id]) => this.registry.catalog.has(id))
      .sort(([a], [b]) => compareText(a, b))
      .map(([id, { severity, options = [] }]): [string, RuleSetting] => {
        return [id, { severity, options: withDefaults(this.registry.catalog.get(id)!, options) }];
      });
    const plugins = this.registry.plugins.map((plugin) =>
      layers.some(({ untypedPlugin }) => untypedPlugin === plugin.name) ? { ...plugin, hasTypes: false } : plugin,
    );
    const shared = layers.map((layer) => layer.shared).filter((each) => each !== undefined);
    const last = <Key extends keyof Layer>(key: Key): Layer[Key] | undefined =>
      layers.findLast((layer) => layer[key] !== undefined)?.[key];
    const unusedDisableComments = last('unusedDisableComments');
    return {
      rules: Object.fromEntries(rules),
      globals: Object.fromEntries(layers.flatMap(({ globals = {} }) => Object.entries(globals))),
      environments: [...new Set(layers.flatMap(({ environments = [] }) => environments))],
      sourceType: last('sourceType'),
      inlineConfig: this.#source.inlineConfig ?? last('inlineConfig') ?? true,
      ...(unusedDisableComments !== undefined && { unusedDisableComments }),
      ...(plugins.length > 0 && { plugins }),
      ...(shared.length > 0 && { shared: withDetectedVersions(shared.reduce(mergeDeeply), this.#source.folder) }),
    };
  }
}

export function mergeDeeply(base: Record<string, unknown>, over: Record<string, unknown>): Record<string, unknown> {
  const merged = Object.entries(over).map(([key, value]) => {
    const earlier = base[key];
    return [key, isRecord(earlier) && isRecord(value) ? mergeDeeply(earlier, value) : value] as const;
  });
  return { ...base, ...Object.fromEntries(merged) };
}
