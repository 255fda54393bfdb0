// What reading a config needs from code that is not ours to run lightly: plugins, other linters' configs, and rules.
// A run asks a worker, which needs that code anyway, and keeps the answers. Other commands ask in their own thread.
import type { RuleInfo } from '../../rule/catalog.ts';
import type { PluginLocation } from '../../rule/settings.ts';
import type { ForeignLinter } from '../foreign.ts';
import type { ConfigFile } from '../schema.ts';

/** The options are left out for an entry that has none. */
export type RuleQuestion = [id: string, options?: readonly unknown[]];

export interface RuleVerdict extends Pick<RuleInfo, 'summary' | 'fixable'> {
  /** Why the rule rejects the options. */
  problem?: string | undefined;
}

/** A preset is not yet validated. One that cannot cross threads has the reason in its place. */
export type PluginPresets = [name: string, preset: { config: unknown } | { problem: string }][];

export interface TranslationRequest {
  linter: ForeignLinter;
  file: string;
  /** That of the config that extends the file. */
  folder: string;
  /** Those that this config has named so far. */
  plugins: readonly PluginEntry[];
}

export interface PluginEntry extends PluginLocation {
  /** Only its rules that are not built in are taken. */
  isPartial?: boolean;
  /** Left out, it gets them. */
  hasTypes?: boolean;
}

/** Each method throws a `UsageError`, and `translate` also a `ConfigMistake`. */
export interface PluginService {
  /** Of a rule of another linter, whose code may be loaded on first use, perhaps no more than the name. */
  rulesOf(plugin: PluginLocation): Promise<[id: string, rule: RuleInfo][]>;
  presetsOf(plugin: PluginLocation): Promise<PluginPresets>;
  /** Without a plugin, the rules are built in. */
  inspect(plugin: PluginLocation | null, questions: readonly RuleQuestion[]): Promise<RuleVerdict[]>;
  translate(request: TranslationRequest): Promise<{ config: ConfigFile; notices: string[] }>;
}

export type ServiceCall = {
  [Method in keyof PluginService]: [Method, ...Parameters<PluginService[Method]>];
}[keyof PluginService];

/** A service that has one way to answer every call. */
export function serviceOf(answer: (call: ServiceCall) => Promise<unknown>): PluginService {
  const methods = ['rulesOf', 'presetsOf', 'inspect', 'translate'] as const;
  const entries = methods.map((method) => [method, (...args: unknown[]) => answer([method, ...args] as ServiceCall)]);
  return Object.fromEntries(entries) as PluginService;
}

export function callOn(service: PluginService, [method, ...args]: ServiceCall): Promise<unknown> {
  return Reflect.apply(service[method].bind(service), undefined, args) as Promise<unknown>;
}

/** The module whose code gives the answer. `undefined` for the built-in rules. */
export function moduleBehind([, subject]: ServiceCall): string | undefined {
  return subject?.file;
}
