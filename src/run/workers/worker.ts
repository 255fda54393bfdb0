import { MessageChannel, parentPort } from 'node:worker_threads';
import { CheckerStoppedError } from '../../base/errors.ts';
import { memoized } from '../../base/memoized.ts';
import { unheard } from '../../base/reads/node-calls.ts';
import { fromJson } from '../../base/schema/plain-data.ts';
import type { Program } from '../../compiler/programs/checker.ts';
import { RemotePrograms } from '../../compiler/programs/remote-programs.ts';
import { generateCode } from '../../compiler/programs/virtual-code-cache.ts';
import { lintFile, runTogether, type FileInput, type RuleRunner } from '../../engine/lint-file.ts';
import { checkProject } from '../../engine/project/check.ts';
import type { RuleRun } from '../../engine/rule-run.ts';
import { isAdapted } from '../../rule/adapter.ts';
import { builtInRuleSet } from '../../rule/built-in-rules.ts';
import type { Settings } from '../../rule/settings.ts';
import type { CompilerOptions } from '../../syntax/compiler-options.ts';
import { registrationOf } from '../../syntax/embedded/language.ts';
import { hostBehind } from './host-port.ts';
import type { ThreadPlugins } from './plugins/thread-plugins.ts';
import type { LintReply, LintTask, ProjectTask, Reply, RuleCost, Task, TaskContext, WorkerMessage } from './task.ts';

const parent = parentPort!;
const { port1, port2: port } = new MessageChannel();
parent.postMessage({ kind: 'programs', port } satisfies WorkerMessage, [port]);

const programs = new RemotePrograms(port1);
const parsed = new Map<string, unknown>();
let plugins: Promise<ThreadPlugins> | undefined;

// A rule may start a question and then find that it needs no answer. If that one fails, nothing is lost.
process.on('unhandledRejection', () => undefined);

export default async function runTask(task: Task): Promise<Reply> {
  const value = await valueOf(task);
  return { value, accesses: (await plugins)?.takeAccesses() ?? [] };
}

async function valueOf(task: Task): Promise<Reply['value']> {
  switch (task.kind) {
    case 'lint':
      return lint(task);
    case 'project':
      return runProjectRules(task);
    case 'service':
      return (await pluginsFor(task)).answer(task);
    case 'generate':
      return Promise.all(
        task.requests.map(async (request) => {
          const language = await registrationOf(request.component)!.load();
          return unheard(() => generateCode(request, language));
        }),
      );
  }
}

async function runProjectRules(task: ProjectTask): Promise<Reply['value']> {
  const all = task.settings.map((json) => memoized(parsed, json, fromJson) as Settings);
  const files = task.files.map((file) => ({ ...file, settings: all[file.settings]! }));
  const loaded = all.some((settings) => settings.plugins) ? await pluginsFor(task) : undefined;
  return checkProject(files, (settings) => loaded?.ruleSetFor(settings) ?? builtInRuleSet, hostBehind(task.port));
}

function pluginsFor(task: TaskContext): Promise<ThreadPlugins> {
  const print = (text: string): void => parent.postMessage({ kind: 'output', text } satisfies WorkerMessage);
  return (plugins ??= import('./plugins/thread-plugins.ts').then(
    ({ ThreadPlugins }) => new ThreadPlugins(task, print),
  ));
}

async function lint(task: LintTask): Promise<LintReply> {
  const input: FileInput = {
    cwd: () => task.cwd,
    path: task.path,
    text: task.text,
    hasBom: task.hasBom,
    settings: memoized(parsed, task.settings, fromJson) as Settings,
    compilerOptions: memoized(parsed, task.compilerOptions, JSON.parse) as CompilerOptions,
    program: task.program && programs.programAt(task.program),
    tree: task.tree,
    kept: task.kept,
  };
  const costs: Record<string, RuleCost> | undefined = task.isTimed || task.trace ? {} : undefined;
  const runRules = costs ? oneAtATime(costs, input.program, task.trace) : runTogether;
  if (!input.settings.plugins) return { result: await lintFile(input, builtInRuleSet, runRules), costs };
  return { result: await (await pluginsFor(task)).lint(input, task, runRules), costs };
}

function oneAtATime(costs: Record<string, RuleCost>, program?: Program, trace?: Uint8Array): RuleRunner {
  return async (rules, context, file) => {
    const runs: RuleRun[] = [];
    // A rule of another linter may mark variables as used, which ours must see.
    for (const rule of rules.toSorted((a, b) => Number(isAdapted(b.rule)) - Number(isAdapted(a.rule)))) {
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
