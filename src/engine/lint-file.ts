import { extentOf, fatalMessage, type LintMessage } from '../base/results/message.ts';
import { compareMessages } from '../base/results/order.ts';
import type { Failure, FileResult, KeptResult } from '../base/results/result.ts';
import { LineIndex } from '../base/text/lines.ts';
import type { ClassicFile } from '../compiler/classic/program.ts';
import { parseAndType, type FileToParse, type Typing } from '../compiler/programs/front-end.ts';
import { findUnresolvedImports } from '../compiler/types/unresolved-imports.ts';
import type { AdapterContext } from '../rule/adapter.ts';
import type { RuleInfo, RuleSet } from '../rule/catalog.ts';
import type { Settings } from '../rule/settings.ts';
import type { CompilerOptions } from '../syntax/compiler-options.ts';
import { Flow } from '../syntax/flow/flow.ts';
import { makeLocationsPlain } from '../syntax/parse/location.ts';
import { ParseError } from '../syntax/parse/parse.ts';
import type { ParsedFile } from '../syntax/parse/parsed-file.ts';
import { Scopes } from '../syntax/scopes.ts';
import { defaultSourceType } from '../syntax/source-kinds.ts';
import { Source } from '../syntax/source.ts';
import { findDirectives, noDirectives } from './directives/parse.ts';
import { applyRuleConfigs } from './directives/rule-config.ts';
import { applyToggles } from './directives/suppress.ts';
import { failedResult, failureOf, rejectedResult } from './failure.ts';
import { jsxPragmaOf } from './jsx-pragma.ts';
import { PluginUses } from './plugin-uses.ts';
import { collectionFor, pendingChecksOf } from './project/collect.ts';
import { RuleRun, type EnabledRule, type FileContext } from './rule-run.ts';
import { TypeGaps } from './type-gaps.ts';
import { walk } from './walk.ts';

export interface FileInput extends FileToParse {
  hasBom?: boolean | undefined;
  settings: Settings;
  compilerOptions: CompilerOptions;
  cwd: AdapterContext['cwd'];
  kept?: KeptResult | undefined;
  /** Finds the file in the classic Program, for the typed rules of other linters. */
  classicFile?: (() => ClassicFile) | undefined;
}

/** Runs rules over a parsed file. The default is one walk for all; timing and fault finding bring their own. */
export type RuleRunner = (rules: EnabledRule[], context: FileContext, file: ParsedFile) => Promise<RuleRun[]>;

const NO_SETTINGS = {};

export const runTogether: RuleRunner = async (rules, context, { nodes, component }) => {
  const runs = rules.map((rule) => new RuleRun(rule, context));
  await walk(nodes, runs, component?.shows);
  return runs;
};

/** Lints one file. It never throws: whatever goes wrong is in the result. */
export async function lintFile(
  input: FileInput,
  ruleSet: RuleSet,
  runRules: RuleRunner = runTogether,
): Promise<FileResult> {
  const { path, text, settings } = input;
  try {
    const sourceType = settings.sourceType ?? defaultSourceType(path);
    const { file, typing } = await parseAndType(input, sourceType);
    return await check(file, input, typing, ruleSet, runRules);
  } catch (error) {
    if (!(error instanceof ParseError)) return failedResult(failureOf(error, null));
    const offset = Math.min(error.offset, text.length);
    return rejectedResult(`Parsing error: ${error.message}`, extentOf([offset, offset], new LineIndex(text)));
  }
}

async function check(
  file: ParsedFile,
  input: FileInput,
  typing: Typing | undefined,
  ruleSet: RuleSet,
  runRules: RuleRunner,
): Promise<FileResult> {
  const { settings, compilerOptions, cwd, kept } = input;
  if (!ruleSet.isBuiltIn) makeLocationsPlain(file.nodes, file.lines);
  const source = new Source(file, input.hasBom);
  const { component } = file;
  const types = typing?.types;
  const commented = component?.withMarkupComments(source) ?? source;
  const directives = settings.inlineConfig ? findDirectives(commented) : noDirectives();
  const { rules, problems } = await applyRuleConfigs(settings.rules, directives, source, ruleSet);
  const { environments } = settings;
  const configured = component ? { ...component.globals, ...settings.globals } : settings.globals;
  const globals = {
    compilerOptions,
    jsxPragma: jsxPragmaOf(source, settings),
    sourceType: file.sourceType,
    environments,
    configured,
    commented: directives.globals,
  };
  const scopes = new Scopes(file.ast, globals, directives.exported, component);
  const gaps = types && new TypeGaps(types, source);
  const context: FileContext = {
    ...{
      source,
      scopes,
      flow: new Flow(file.ast),
      compilerOptions,
      types: types!,
      settings: settings.shared ?? NO_SETTINGS,
    },
    ...{ cwd, fileSettings: settings, lacksTypes: gaps?.hides },
  };
  const uses = new PluginUses(input, scopes);
  const canRun = (rule: RuleInfo): boolean =>
    (source.isTypeScript || !rule.typescriptOnly) && Boolean(!typing || types || !rule.needsTypes);
  const { rules: enabled, lists } = collectionFor(await enabledRules(rules, ruleSet, uses, canRun));
  const [runs, unresolved] = await Promise.all([
    runRules(enabled, context, file),
    // Caught, so that a fault of the checker is reported with the name of a rule that met it.
    types ? findUnresolvedImports(file.ast, types).catch((error: unknown) => failureOf(error, null)) : [],
  ]);

  if (runs.every(({ failure }) => !failure)) await gaps?.review(runs);

  const failures: Failure[] = [];
  const reported = runs.flatMap(({ id, messages, failure }): LintMessage[] => {
    if (!failure) return component?.review(messages) ?? messages;
    const { message } = failures[failures.push(failureOf(failure.error, id)) - 1]!;
    return [fatalMessage(message, failure.node && extentOf(failure.node.range, source), id)];
  });
  if (!Array.isArray(unresolved) && failures.length === 0) return failedResult(unresolved);
  const unresolvedImports = new Set(
    [unresolved, typing?.unresolvedImport, kept?.unresolvedImports].flat().filter((each) => typeof each === 'string'),
  );
  const notices = [
    ...new Set(
      [
        component?.parts.notices ?? [],
        typing?.notice ?? [],
        gaps?.notices ?? [],
        ...runs.map((run) => run.notices),
      ].flat(),
    ),
  ];
  const all = [...reported, ...(kept?.messages ?? [])].sort(compareMessages);
  const unusedSeverity = gaps?.isIncomplete ? 0 : settings.unusedDisableComments;
  const setup = { catalog: ruleSet.catalog, rules, unusedSeverity };
  const { messages, suppressed } = applyToggles(all, directives.toggles, source, setup);
  const factLists = [...lists, ...(kept?.factLists ?? [])].filter(({ ruleIds }) =>
    failures.every(({ ruleId }) => ruleId !== ruleIds[0]),
  );
  return {
    messages: [...messages, ...problems].sort(compareMessages),
    suppressed,
    ...(unresolvedImports.size > 0 ? { unresolvedImports: [...unresolvedImports] } : {}),
    ...(notices.length > 0 ? { notices } : {}),
    ...(failures.length > 0 ? { failures } : {}),
    ...(gaps?.hasSpoiledChecker && { hasSpoiledChecker: true }),
    ...(factLists.length > 0 ? { pending: pendingChecksOf(factLists, directives.toggles, setup, settings) } : {}),
    ...uses.summary(),
  };
}

async function enabledRules(
  rules: Settings['rules'],
  ruleSet: RuleSet,
  uses: PluginUses,
  canRun: (rule: RuleInfo) => boolean,
): Promise<EnabledRule[]> {
  const wanted = Object.entries(rules).filter(([id, { severity }]) => severity > 0 && !uses.isKept(id));
  const loaded = await Promise.all(wanted.map(([id]) => ruleSet.load(id)));
  return wanted.flatMap(([id, { severity, options }], index) => {
    const [rule, services] = [loaded[index]!, uses.servicesFor(id)];
    return severity !== 0 && canRun(rule) ? { id, rule, severity, options, services } : [];
  });
}
