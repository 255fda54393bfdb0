import os from 'node:os';
import path from 'node:path';
import { checkOptions, withDefaults } from '../config/rule-entry.ts';
import { lintFile } from '../engine/lint-file.ts';
import type { LintMessage } from '../engine/message.ts';
import { forRules } from '../project/compiler-options.ts';
import { catalogOf } from '../rule/catalog.ts';
import type { Rule } from '../rule/definition.ts';
import type { ProgramHandle } from '../types/native/channel.ts';
import { CheckerProcess } from '../types/native/checker-process.ts';
import { Program } from '../types/native/program.ts';
import { openProgram, releaseProgram } from '../types/native/snapshot.ts';
import type { TestSettings } from './cases.ts';

const BASE_OPTIONS = {
  strict: true,
  target: 'esnext',
  lib: ['esnext'],
  module: 'preserve',
  moduleDetection: 'force',
  jsx: 'preserve',
  types: [],
  allowJs: true,
  noEmit: true,
};

/** Nothing is written there: all files are overlays. */
const FOLDER = path.join(os.tmpdir(), 'tslint-ng-case');

let checker: CheckerProcess | undefined;
/** Kept until the next one is open, so that the checker keeps the library files parsed. */
let previous: ProgramHandle | undefined;

/** Runs one rule on a text through the real engine. Throws if the text does not parse or the rule fails. */
export async function lintCase(rule: Rule, text: string, testSettings: TestSettings): Promise<LintMessage[]> {
  const { options = [], filename = 'file.ts', sourceType, globals = {}, files = {} } = testSettings;
  checkOptions(rule, options, rule.name);
  const rules = { [rule.name]: { severity: 2 as const, options: withDefaults(rule, options) } };
  const compilerOptions = { ...BASE_OPTIONS, ...testSettings.compilerOptions };
  const handle = rule.needsTypes ? await openCase({ ...files, [filename]: text }, compilerOptions) : undefined;
  const { messages, failures } = await lintFile(
    {
      path: path.join(FOLDER, filename),
      text,
      settings: { rules, globals, environments: [], sourceType, inlineConfig: true },
      compilerOptions: forRules(compilerOptions),
      program: handle && new Program(checker!, handle),
    },
    catalogOf([rule]),
  );
  if (handle) {
    const stale = previous;
    previous = handle;
    if (stale) await releaseProgram(checker!, stale);
  }
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`${fatal.message} (line ${fatal.line})\n${text}\n${failures?.[0]?.stack ?? ''}`);
  return messages.filter(({ ruleId }) => ruleId !== null);
}

function openCase(files: Readonly<Record<string, string>>, compilerOptions: object): Promise<ProgramHandle> {
  if (!checker || checker.hasStopped) [checker, previous] = [new CheckerProcess(os.tmpdir()), undefined];
  const roots = Object.keys(files).filter((name) => /\.[cm]?[jt]sx?$/.test(name) && !name.includes('node_modules'));
  const all = { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions, files: roots }) };
  const overlay = new Map(Object.entries(all).map(([name, text]) => [path.join(FOLDER, name), text]));
  return openProgram(checker, path.join(FOLDER, 'tsconfig.json'), overlay);
}
