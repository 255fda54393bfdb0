import { messageOf } from '../../base/errors.ts';
import { memoized } from '../../base/memoized.ts';
import { checkPlainData } from '../../base/schema/plain-data.ts';
import { loadBuiltInRule } from '../../rule/built-in-rules.ts';
import type { RuleInfo } from '../../rule/catalog.ts';
import type { PluginLocation } from '../../rule/settings.ts';
import { withoutUndefined } from '../read.ts';
import { withDefaults } from '../rule-entry.ts';
import type { LoadOptions } from './load.ts';
import type { LoadedPlugin } from './plugin.ts';
import type { PluginPresets, PluginService, RuleQuestion, RuleVerdict, TranslationRequest } from './service.ts';

/** Loads plugins in this thread, each once. The rules that it gives are whole, with their code. */
export class LocalPlugins implements PluginService {
  readonly #options: LoadOptions;
  readonly #loaded = new Map<string, Promise<LoadedPlugin>>();

  constructor(options: LoadOptions = {}) {
    this.#options = options;
  }

  load({ name, file, member, tslintFolders }: PluginLocation): Promise<LoadedPlugin> {
    const location = { name, file, member, tslintFolders };
    return memoized(this.#loaded, JSON.stringify(location), () => this.loadAnew(location));
  }

  async rulesOf(plugin: PluginLocation): Promise<[string, RuleInfo][]> {
    return [...(await this.load(plugin)).rules];
  }

  async presetsOf(plugin: PluginLocation): Promise<PluginPresets> {
    const { presetsOf } = await import('../plugin-presets.ts');
    return [...presetsOf(plugin.name, await this.load(plugin))].map(([name, config]) => {
      try {
        checkPlainData(config, '');
        return [name, { config: withoutUndefined(config) }];
      } catch (error) {
        return [name, { problem: messageOf(error).replace(/^\./, '') }];
      }
    });
  }

  async inspect(plugin: PluginLocation | null, questions: readonly RuleQuestion[]): Promise<RuleVerdict[]> {
    const loaded = plugin && (await this.load(plugin));
    const rules = await Promise.all(questions.map(async ([id]) => loaded?.rules.get(id) ?? loadBuiltInRule(id)));
    return rules.map((rule, index) => {
      const [, options] = questions[index]!;
      const { summary, fixable } = rule;
      return { summary, fixable, problem: options && rule.checkOptions?.(withDefaults(rule, options)) };
    });
  }

  async translate({ linter, file, folder, plugins }: TranslationRequest): ReturnType<PluginService['translate']> {
    const { translateBase } = await import('../../compat/migrate/translate.ts');
    const { RuleRegistry } = await import('../registry.ts');
    const registry = new RuleRegistry({ plugins: this, cwd: folder });
    for (const plugin of plugins) if (!plugin.tslintFolders) await registry.add(plugin);
    return { config: await translateBase(linter, file, folder, registry), notices: registry.notices };
  }

  protected async loadAnew(location: PluginLocation): Promise<LoadedPlugin> {
    return (await import('./load.ts')).loadPlugin(location, this.#options);
  }
}
