import { parentPort } from 'node:worker_threads';
import { memoized } from '../../base/memoized.ts';
import { fromJson } from '../../base/schema/plain-data.ts';
import { CheckerStoppedError } from '../../compiler/protocol/channel.ts';
import type { Program } from '../../compiler/protocol/program.ts';
import { mayTurnOnCoreRule } from '../../config/plugins/core-rules.ts';
import { lintFile, runTogether, type RuleRunner } from '../../engine/lint-file.ts';
import type { RuleRun } from '../../engine/rule-run.ts';
import { builtInRules, builtInRuleSet } from '../../rule/built-in-rules.ts';
import type { Settings } from '../../rule/settings.ts';
import type { CompilerOptions } from '../../syntax/compiler-options.ts';
import { RemotePrograms } from './remote-programs.ts';
import type { RuleCost, Task, TaskResult } from './task.ts';

const programs = new RemotePrograms(parentPort!);
const parsed = new Map<string, unknown>();

// A rule may start a question and then find that it needs no answer. If that one fails, nothing is lost.
process.on('unhandledRejection', () => undefined);

export default async function runTask(task: Task): Promise<TaskResult> {
  const input = {
    cwd: task.cwd,
    path: task.path,
    text: task.text,
    settings: memoized(parsed, task.settings, fromJson) as Settings,
    compilerOptions: memoized(parsed, task.compilerOptions, JSON.parse) as CompilerOptions,
    program: task.program && programs.programAt(task.program),
  };
  const costs: Record<string, RuleCost> | undefined = task.isTimed || task.trace ? {} : undefined;
  const runRules = costs ? oneAtATime(costs, input.program, task.trace) : runTogether;
  const { plugins, inlineConfig } = input.settings;
  const needsPlugins = plugins ?? (inlineConfig && mayTurnOnCoreRule(task.text, builtInRules));
  if (!needsPlugins) return { result: await lintFile(input, builtInRuleSet, runRules), costs };
  const { lintWithPlugins } = await import('./with-plugins.ts');
  return { result: await lintWithPlugins(input, task.blueprint, runRules), costs };
}

function oneAtATime(costs: Record<string, RuleCost>, program?: Program, trace?: Uint8Array): RuleRunner {
  return async (rules, context, file) => {
    const runs: RuleRun[] = [];
    for (const rule of rules) {
      trace?.fill(0).set(Buffer.from(rule.id).subarray(0, trace.length));
      const [start, asked] = [performance.now(), program?.questionCount ?? 0];
      runs.push(...(await runTogether([rule], context, file)));
      costs[rule.id] = { milliseconds: performance.now() - start, questions: (program?.questionCount ?? 0) - asked };
      // With the checker gone, each later rule would be blamed too.
      if (runs.at(-1)!.failure?.error instanceof CheckerStoppedError) break;
    }
    return runs;
  };
}
