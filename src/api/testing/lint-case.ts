import os from 'node:os';
import path from 'node:path';
import type { LintMessage } from '../../base/results/message.ts';
import type { FileResult } from '../../base/results/result.ts';
import { configProblemsOf } from '../../compiler/programs/diagnostics.ts';
import { translateOptions } from '../../compiler/projects/translate.ts';
import type { ProgramHandle } from '../../compiler/protocol/channel.ts';
import { CheckerProcess } from '../../compiler/protocol/checker-process.ts';
import { Program } from '../../compiler/protocol/program.ts';
import { openProgram, releaseProgram, updateProgram } from '../../compiler/protocol/snapshot.ts';
import { checkOptions, withDefaults } from '../../config/rule-entry.ts';
import { lintFile } from '../../engine/lint-file.ts';
import { catalogOf } from '../../rule/catalog.ts';
import type { Rule } from '../../rule/definition.ts';
import { forRules, withLowerCaseValues, type RawOptions } from '../../syntax/compiler-options.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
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

/** Nothing is written there: all files are overlays. It lies in the project, so that cases can import its packages. */
const FOLDER = path.resolve('tslint-ng-case');

let checker: CheckerProcess | undefined;
/** Kept open, so that the library files stay parsed, and a case with the same options and file names can start from it. */
let previous: { shape: string; handle: ProgramHandle } | undefined;
let openPrograms = 0;

/** Runs one rule on a text through the real engine. Throws if the text does not parse or the rule fails. */
export async function lintCase(rule: Rule, text: string, testSettings: TestSettings): Promise<LintMessage[]> {
  const { options = [], filename = 'file.ts', sourceType, globals = {}, files = {}, settings } = testSettings;
  checkOptions(rule, options, rule.name);
  const rules = { [rule.name]: { severity: 2 as const, options: withDefaults(rule, options) } };
  const compilerOptions = { ...BASE_OPTIONS, ...testSettings.compilerOptions };
  const input = {
    cwd: FOLDER,
    path: path.resolve(FOLDER, filename),
    text,
    settings: { rules, globals, environments: [], sourceType, inlineConfig: true, shared: settings },
    compilerOptions: forRules(compilerOptions),
  };
  const lint = (program?: Program): Promise<FileResult> =>
    lintFile({ ...input, program }, { catalog: catalogOf([rule]), load: () => Promise.resolve(rule) });
  const { messages, failures } = await (rule.needsTypes
    ? withProgram({ ...files, [filename]: text }, testSettings.compilerOptions ?? {}, lint)
    : lint());
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`${fatal.message} (line ${fatal.line})\n${text}\n${failures?.[0]?.stack ?? ''}`);
  return messages.filter(({ ruleId }) => ruleId !== null);
}

/** Frees the checker's memory. The next typed case starts another. */
export function stopIdleChecker(): void {
  if (openPrograms === 0) checker?.stop();
}

async function withProgram(
  files: Readonly<Record<string, string>>,
  ownOptions: RawOptions,
  lint: (program: Program) => Promise<FileResult>,
): Promise<FileResult> {
  if (!checker || checker.hasStopped) [checker, previous] = [new CheckerProcess(os.tmpdir()), undefined];
  const channel = checker;
  const roots = Object.keys(files).filter((name) => languageOf(name) && !name.includes('node_modules'));
  const hasOwnOptions = Object.keys(ownOptions).length > 0;
  const given = withLowerCaseValues({ ...BASE_OPTIONS, ...ownOptions });
  const compilerOptions = hasOwnOptions ? translateOptions(given, FOLDER) : given;
  const tsconfig = JSON.stringify({ compilerOptions, files: roots });
  const texts = Object.entries({ ...files, 'tsconfig.json': tsconfig });
  const overlay = new Map(texts.map(([name, text]) => [path.resolve(FOLDER, name), text]));
  openPrograms++;
  try {
    const shape = [tsconfig, ...overlay.keys()].join('\0');
    const base = previous?.shape === shape ? previous.handle : undefined;
    const handle = await (base
      ? updateProgram(channel, base, overlay)
      : openProgram(channel, path.join(FOLDER, 'tsconfig.json'), overlay));
    const program = new Program(channel, handle);
    const problems = hasOwnOptions ? await configProblemsOf(program) : [];
    const result = await lint(program);
    const stale = base ? handle : previous?.handle;
    if (!base) previous = { shape, handle };
    if (stale) await releaseProgram(channel, stale);
    if (problems.length > 0) throw new Error(`The \`compilerOptions\` of the case are wrong. ${problems.join(' ')}`);
    return result;
  } finally {
    openPrograms--;
  }
}
