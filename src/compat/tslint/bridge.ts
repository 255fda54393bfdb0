// Each TSLint rule as a rule of ours.
import type ts from 'typescript';
import { memoized } from '../../base/memoized.ts';
import { Option } from '../../base/schema/option.ts';
import { parseAlone } from '../../compiler/classic/typescript.ts';
import type { LoadedPlugin } from '../../config/plugins/plugin.ts';
import type { AdaptedRule, AdapterContext } from '../../rule/adapter.ts';
import type { Report } from '../../rule/definition.ts';
import { bridgedId } from '../../rule/tslint-names.ts';
import { isComponent } from '../../syntax/embedded/language.ts';
import type { Source } from '../../syntax/source.ts';
import { problemWith } from './options.ts';
import type { Failure, TslintRule } from './package.ts';
import { findRuleFiles, type RuleFile } from './rule-files.ts';

const sourceFiles = new WeakMap<Source, ts.SourceFile>();

/** `tslint` is that package's main file. */
export function loadBridge(tslint: string, folders: readonly string[]): LoadedPlugin {
  const ruleFiles = [...findRuleFiles(tslint, folders).values()];

  return {
    rules: new Map(ruleFiles.map((ruleFile) => [bridgedId(ruleFile.name), ruleOf(ruleFile)])),
    presets: () => new Map(),
  };
}

function ruleOf(ruleFile: RuleFile): AdaptedRule {
  return {
    name: bridgedId(ruleFile.name),
    summary: `Runs TSLint's rule ${ruleFile.name}.`,
    fixable: true,
    restOptions: new Option({}),
    checkOptions: (options) => problemWith(ruleFile, options),
    messages: { failure: '{{text}}' },
    visitAdapted: (context) => ({
      done() {
        for (const failure of failuresOf(ruleFile, context)) context.report(reportOf(failure, context.source));
      },
    }),
  };
}

/** TSLint's own `Linter` is not used, since it swallows exceptions. */
function failuresOf(ruleFile: RuleFile, { source, options, addNotice, classicFile }: AdapterContext): Failure[] {
  if (isComponent(source.path)) {
    addNotice('TSLint cannot read components, so its rules did not run.');
    return [];
  }
  if (!source.isTypeScript && ruleFile.load().metadata?.typescriptOnly) return [];
  const rule = ruleFile.create(options);
  if (!rule.isEnabled()) return [];
  if (!usesTypes(rule, ruleFile.name, options))
    return rule.apply(memoized(sourceFiles, source, () => parseAlone(source.path, source.text)));
  const { sourceFile, program } = classicFile!();
  return rule.applyWithProgram!(sourceFile, program);
}

function usesTypes(rule: TslintRule, name: string, options: readonly unknown[]): boolean {
  // This common rule takes a Program if it gets one, but has no use for it under its other options.
  if (name === 'object-literal-sort-keys') return options.some((each) => /^match-declaration-order/.test(String(each)));
  return rule.applyWithProgram !== undefined;
}

function reportOf(failure: Failure, { text }: Source): Report {
  const [start, end] = [failure.getStartPosition(), failure.getEndPosition()].map((place) =>
    Math.max(0, Math.min(place.getPosition(), text.length)),
  ) as [number, number];
  const edits = [failure.getFix() ?? []].flat();
  return {
    range: [start, Math.max(start, end)],
    messageId: 'failure',
    data: { text: failure.getFailure() },
    fix: (edit) => edits.map((each) => edit.replace([each.start, each.start + each.length], each.text)),
  };
}
