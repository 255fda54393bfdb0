import type { TSESTree } from '@typescript-eslint/types';
import type { LintMessage } from '../base/results/message.ts';
import {
  isAdapted,
  type AdaptedMessage,
  type AdapterContext,
  type AnyRule,
  type PluginServices,
} from '../rule/adapter.ts';
import type { Context, Listener, Report, Visitors } from '../rule/definition.ts';
import { toMessage } from './reports.ts';

export interface EnabledRule {
  id: string;
  rule: AnyRule;
  severity: 1 | 2;
  options: readonly unknown[];
  services: PluginServices;
}

/** The part of a rule's context that all rules on a file share. */
export type FileContext = Omit<Context, 'options' | 'report'> &
  Pick<AdapterContext, 'cwd' | 'fileSettings'> & {
    /** Tells the nodes that rules which need types must not get. */
    lacksTypes?: ((node: TSESTree.Node) => boolean) | undefined;
  };

export interface RuleFailure {
  error: unknown;
  node: TSESTree.Node | undefined;
}

/** One rule at work on one file. Whatever the rule throws ends up in `failure`. */
export class RuleRun {
  readonly id: string;
  readonly rule: AnyRule;
  readonly messages: LintMessage[] = [];
  readonly notices: string[] = [];
  readonly visitors: Visitors = {};
  failure: RuleFailure | undefined;
  readonly #skips: FileContext['lacksTypes'];
  readonly #pending: Promise<void>[] = [];
  readonly #pendingNodes: TSESTree.Node[] = [];

  constructor({ id, rule, severity, options, services }: EnabledRule, file: FileContext) {
    this.id = id;
    this.rule = rule;
    this.#skips = rule.needsTypes ? file.lacksTypes : undefined;
    const { source, scopes, flow, compilerOptions, types, settings, cwd, fileSettings } = file;
    const { classicFile, markAsUsed } = services;
    const report = (problem: Report): void => {
      this.messages.push(toMessage(problem, id, rule, severity, file));
    };
    const addMessage = (message: AdaptedMessage): void => {
      this.messages.push({ ruleId: id, severity, ...message });
    };
    const addNotice = (notice: string): void => void this.notices.push(notice);
    try {
      this.visitors = isAdapted(rule)
        ? rule.visitAdapted({
            source,
            scopes,
            flow,
            compilerOptions,
            settings,
            types,
            options,
            report,
            id,
            cwd,
            fileSettings,
            classicFile,
            markAsUsed,
            addMessage,
            addNotice,
          })
        : rule.visit({ source, scopes, flow, compilerOptions, settings, types, options, report });
    } catch (error) {
      this.fail(error);
    }
  }

  call(listener: Listener<TSESTree.Node>, node: TSESTree.Node): void {
    if (this.failure || this.#skips?.(node)) return;
    try {
      const result = listener(node);
      if (!result) return;
      this.#pending.push(result);
      this.#pendingNodes.push(node);
    } catch (error) {
      this.fail(error, node);
    }
  }

  fail(error: unknown, node?: TSESTree.Node): void {
    this.failure ??= { error, node };
  }

  async finish(): Promise<void> {
    try {
      await Promise.all(this.#pending);
      if (!this.failure) await this.visitors.done?.();
    } catch (error) {
      // The first in the file, and not the first in time, so that every run names the same one.
      const outcomes = await Promise.allSettled(this.#pending);
      const first = outcomes.findIndex(({ status }) => status === 'rejected');
      this.fail(first === -1 ? error : (outcomes[first] as PromiseRejectedResult).reason, this.#pendingNodes[first]);
    }
  }
}
