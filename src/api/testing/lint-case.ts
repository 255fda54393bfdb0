import os from 'node:os';
import path from 'node:path';
import type { Overlay } from '../../base/files/overlay.ts';
import { isInNodeModules, relativePath } from '../../base/files/paths.ts';
import type { LintMessage } from '../../base/results/message.ts';
import type { FileResult } from '../../base/results/result.ts';
import { splitBom } from '../../base/text/bom.ts';
import { Checker } from '../../compiler/programs/checker.ts';
import { configProblemsOf } from '../../compiler/programs/diagnostics.ts';
import { WarmPrograms } from '../../compiler/programs/warm-programs.ts';
import { Project } from '../../compiler/projects/project.ts';
import { translateOptions } from '../../compiler/projects/translate.ts';
import type { Program } from '../../compiler/programs/checker.ts';
import { checkOptions, withDefaults } from '../../config/rule-entry.ts';
import { lintFile } from '../../engine/lint-file.ts';
import { catalogOf } from '../../rule/catalog.ts';
import type { Rule } from '../../rule/definition.ts';
import { forRules, withLowerCaseValues, type RawOptions } from '../../syntax/compiler-options.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import { checkCaseProject } from './case-project.ts';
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

/** One for all cases, so that the library files stay parsed, and a case can start from an earlier one's Program. */
const checker = new Checker({ folder: os.tmpdir(), warm: new WarmPrograms() });
let openPrograms = 0;

/** Runs one rule on a text through the real engine. Throws if the text does not parse or the rule fails. */
export async function lintCase(rule: Rule, code: string, testSettings: TestSettings): Promise<LintMessage[]> {
  const { text, hasBom } = splitBom(code);
  const { options = [], filename = 'file.ts', sourceType, globals = {}, files = {}, settings } = testSettings;
  checkOptions(rule, options, rule.name);
  const rules = { [rule.name]: { severity: 2 as const, options: withDefaults(rule, options) } };
  // Nothing is written there. It lies in the folder where the tests run, so that cases can import its packages.
  const folder = path.resolve('tslint-ng-case');
  const input = {
    cwd: () => folder,
    path: path.resolve(folder, filename),
    text,
    hasBom,
    settings: { rules, globals, environments: [], sourceType, inlineConfig: true, shared: settings },
    compilerOptions: forRules({ ...BASE_OPTIONS, ...testSettings.compilerOptions }),
  };
  const ruleSet = { catalog: catalogOf([rule]), load: () => Promise.resolve(rule) };
  const lint = (program?: Program): Promise<FileResult> => lintFile({ ...input, program }, ruleSet);
  const texts = Object.entries({ ...files, [filename]: text });
  const overlay = new Map(texts.map(([name, content]) => [path.resolve(folder, name), content]));
  const walked = await (rule.needsTypes
    ? withProgram(folder, overlay, testSettings.compilerOptions ?? {}, lint)
    : lint());
  const { messages, failures } = walked.pending ? await checkCaseProject(input, walked, ruleSet, overlay) : walked;
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(`${fatal.message} (line ${fatal.line})\n${text}\n${failures?.[0]?.stack ?? ''}`);
  return messages.filter(({ ruleId }) => ruleId !== null);
}

/** Frees the checker's memory. The next typed case starts another. */
export function stopIdleChecker(): void {
  if (openPrograms === 0) checker.stop();
}

async function withProgram(
  folder: string,
  overlay: Overlay,
  ownOptions: RawOptions,
  lint: (program: Program) => Promise<FileResult>,
): Promise<FileResult> {
  const hasOwnOptions = Object.keys(ownOptions).length > 0;
  const given = withLowerCaseValues({ ...BASE_OPTIONS, ...ownOptions });
  const tsconfig = path.join(folder, 'tsconfig.json');
  const project = new Project({
    file: tsconfig,
    origin: tsconfig,
    options: hasOwnOptions ? translateOptions(given, folder) : given,
    roots: () => [...overlay.keys()].filter((file) => languageOf(file) && !isInNodeModules(relativePath(folder, file))),
    references: () => [],
  });
  openPrograms++;
  try {
    return await checker.borrow({ project, overlay }, async (program) => {
      const problems = hasOwnOptions ? await configProblemsOf(program) : [];
      if (problems.length > 0) throw new Error(`The \`compilerOptions\` of the case are wrong. ${problems.join(' ')}`);
      return lint(program);
    });
  } finally {
    openPrograms--;
  }
}
