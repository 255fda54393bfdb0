import { messageOf, UsageError } from '../../../base/errors.ts';
import { memoized } from '../../../base/memoized.ts';
import { unheard } from '../../../base/reads/node-calls.ts';
import type { FileResult } from '../../../base/results/result.ts';
import { ConfigMistake } from '../../../base/schema/check.ts';
import { fromJson, toJson } from '../../../base/schema/plain-data.ts';
import { ClassicPrograms } from '../../../compiler/classic/program.ts';
import { LocalPlugins } from '../../../config/plugins/local-service.ts';
import type { LoadedPlugin } from '../../../config/plugins/plugin.ts';
import { callOn, moduleBehind, type ServiceCall } from '../../../config/plugins/service.ts';
import { lintFile, type FileInput, type RuleRunner } from '../../../engine/lint-file.ts';
import { isAdapted, type AdapterContext, type AnyRule } from '../../../rule/adapter.ts';
import { catalogFor, loadBuiltInRule } from '../../../rule/built-in-rules.ts';
import { infoOf, type RuleInfo, type RuleSet } from '../../../rule/catalog.ts';
import type { Context } from '../../../rule/definition.ts';
import { pluginOfRule, type PluginLocation, type Settings } from '../../../rule/settings.ts';
import { loadLanguages } from '../../../syntax/embedded/language.ts';
import { CacheStore } from '../../cache/store.ts';
import type { Access, LintTask, ServiceReply, ServiceTask, TaskContext } from '../task.ts';
import { AccessLog } from './access-log.ts';
import { poseAsMainThread } from './main-thread-pose.ts';

type AnyListener = (...args: unknown[]) => unknown;

/** The plugins of a worker. Each is loaded when a rule of it is first needed, and all that it reads is logged. */
export class ThreadPlugins extends LocalPlugins {
  readonly #log: AccessLog;
  readonly #session: { cwd: string };
  readonly #classicPrograms = new ClassicPrograms();
  readonly #ruleSets = new WeakMap<Settings, RuleSet>();
  #hasLinted = false;
  #lastLoad: Promise<unknown> = Promise.resolve();

  constructor({ cwd, cache }: TaskContext, print: (text: string) => void) {
    super({
      loadRunner: async () => (await import('../../../compat/eslint/run.ts')).runEslintRule,
      transpiled: cache && new CacheStore(cwd, cache),
    });
    const session = (this.#session = { cwd });
    this.#log = new AccessLog(() => session.cwd);
    poseAsMainThread(print);
    // Once files are linted, a rejection may be of a question that a rule did not wait for.
    process.on('unhandledRejection', (reason) => {
      if (!this.#hasLinted)
        print(`tslint-ng: A plugin or a config left a rejected promise as it loaded. ${messageOf(reason)}\n`);
    });
  }

  takeAccesses(): Access[] {
    return this.#log.take();
  }

  async answer({ cwd, call: json }: ServiceTask): Promise<ServiceReply> {
    this.#session.cwd = cwd;
    const call = fromJson(json) as ServiceCall;
    try {
      if (call[0] === 'translate')
        return { json: toJson(await this.#asLoading(call[1].file, () => this.translate(call[1]))) };
      if (call[1]) await this.load(call[1]);
      const answer = await this.#asLoading(moduleBehind(call), () => callOn(this, call));
      return {
        json: toJson(call[0] === 'rulesOf' ? (answer as [string, AnyRule][]).map(describe) : (answer as object)),
      };
    } catch (error) {
      if (error instanceof ConfigMistake) return { error: error.message, kind: 'mistake' };
      if (error instanceof UsageError) return { error: error.message, kind: 'usage' };
      throw error;
    }
  }

  /** Lints a file with the built-in rules and those of the plugins in its settings. */
  async lint(input: FileInput, { cwd, classicInputs }: LintTask, runRules: RuleRunner): Promise<FileResult> {
    this.#session.cwd = cwd;
    this.#hasLinted = true;
    const languages = await loadLanguages(classicInputs?.extensions ?? []);
    // The cache learns what the classic Program reads from the native one, which reads the same.
    const classicFile =
      classicInputs &&
      (() => unheard(() => this.#classicPrograms.fileOf(input.path, input.text, classicInputs, languages)));
    const loggedCwd = (): string => (this.#log.logCwd(cwd), cwd);
    return lintFile({ ...input, cwd: loggedCwd, classicFile }, this.ruleSetFor(input.settings), runRules);
  }

  ruleSetFor(settings: Settings): RuleSet {
    return memoized(this.#ruleSets, settings, () => this.#newRuleSet(settings));
  }

  /** One at a time, so that each read is known to be one plugin's. */
  protected override loadAnew(location: PluginLocation): Promise<LoadedPlugin> {
    const load = (): Promise<LoadedPlugin> => this.#asLoading(location.file, () => super.loadAnew(location));
    return (this.#lastLoad = this.#lastLoad.then(load, load));
  }

  async #asLoading<Result>(file: string | undefined, work: () => Promise<Result>): Promise<Result> {
    const { plugin, isLoading } = this.#log;
    Object.assign(this.#log, { plugin: file, isLoading: true });
    try {
      return await work();
    } finally {
      this.#log.logHookedModules();
      Object.assign(this.#log, { plugin, isLoading });
    }
  }

  #newRuleSet(settings: Settings): RuleSet {
    const loaded = new Map<string, Promise<AnyRule>>();
    const load = async (id: string): Promise<AnyRule> => {
      const plugin = pluginOfRule(id, settings);
      if (!plugin) return loadBuiltInRule(id);
      const rule = (await this.load(plugin)).rules.get(id);
      if (!rule) throw new Error(`The plugin "${plugin.name}" no longer has the rule ${id}.`);
      return this.#logged(rule, plugin.file);
    };
    return { catalog: catalogFor(settings), load: (id) => memoized(loaded, id, load) };
  }

  /** The same rule, but the log knows whose code runs. */
  #logged(rule: AnyRule, plugin: string): AnyRule {
    const log = this.#log;
    const asPlugin =
      (work: AnyListener, self?: object): AnyListener =>
      (argument) => {
        const outer = log.plugin;
        log.plugin = plugin;
        try {
          return work.call(self, argument);
        } finally {
          log.plugin = outer;
        }
      };
    const start = asPlugin((context) => {
      const visitors = isAdapted(rule) ? rule.visitAdapted(context as AdapterContext) : rule.visit(context as Context);
      const wrapped: Record<string, AnyListener> = {};
      for (const key in visitors) if (visitors[key]) wrapped[key] = asPlugin(visitors[key] as AnyListener, visitors);
      return wrapped;
    });
    return Object.create(rule, { [isAdapted(rule) ? 'visitAdapted' : 'visit']: { value: start } }) as AnyRule;
  }
}

/** Another linter's plugin may load each rule on first use, so it is not asked for more than the name. */
function describe([id, rule]: [string, AnyRule]): [string, RuleInfo] {
  if (!isAdapted(rule)) return [id, infoOf(rule)];
  return [id, { name: rule.name, summary: '', restOptions: { schema: {} }, hasOptionCheck: true }];
}
