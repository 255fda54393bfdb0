import type { TSESTree } from '@typescript-eslint/types';
import { memoized } from '../../base/memoized.ts';
import type { AdapterContext } from '../../rule/adapter.ts';
import type { Settings } from '../../rule/settings.ts';
import { languageOf, type SourceType } from '../../syntax/source-kinds.ts';
import type { EslintRule } from './contract.ts';
import { parser, parserPath } from './parser.ts';
import { messageOfReport, reportIn } from './reports.ts';
import { configuredGlobals } from './scopes.ts';
import type { SourceCode } from './source-code.ts';

/** Which rule is at which node. All ESLint rules on a file share one, and set it before each call. */
export interface RunningRule {
  adapter: AdapterContext;
  node: TSESTree.Node;
}

/** We parse all syntax there is. */
const ECMA_VERSION = 2026;

/** Plugins key their own caches on these objects. */
const languageOptionsByKind = new WeakMap<Settings, Map<string, ReturnType<typeof languageOptionsOf>>>();

/** Up to ESLint 8, `context` had these methods of the source code too. */
const SAME_IN_CONTEXT =
  `getAllComments getComments getCommentsAfter getCommentsBefore getCommentsInside getDeclaredVariables
  getFirstToken getFirstTokens getJSDocComment getLastToken getLastTokens getNodeByRangeIndex getTokenAfter getTokenBefore
  getTokenByRangeStart getTokens getTokensAfter getTokensBefore getTokensBetween`.split(/\s+/);

/** The `context` of ESLint 10, with the members that it had in 8 and 9, as far as it is the same for each rule. */
export function fileContextOf(running: RunningRule, sourceCode: SourceCode): object {
  const { cwd, settings: shared, fileSettings: settings, source } = running.adapter;
  const { path, sourceType } = source;
  const jsx = languageOf(path) !== 'ts';
  const known = memoized(languageOptionsByKind, settings, () => new Map<string, never>());
  const languageOptions = memoized(known, `${sourceType} ${jsx}`, () => languageOptionsOf(settings, sourceType, jsx));
  return {
    settings: shared,
    filename: path,
    physicalFilename: path,
    get cwd() {
      return cwd();
    },
    sourceCode,
    languageOptions,

    parserOptions: languageOptions.parserOptions,
    parserPath,
    get parserServices() {
      return sourceCode.parserServices;
    },
    getFilename: () => path,
    getPhysicalFilename: () => path,
    getCwd: cwd,
    getSourceCode: () => sourceCode,
    getSource: sourceCode.getText,
    getSourceLines: sourceCode.getLines,
    getAncestors: () => sourceCode.getAncestors(running.node),
    getScope: () => sourceCode.getScope(running.node),
    markVariableAsUsed: (name: string) => sourceCode.markVariableAsUsed(name, running.node),
    ...Object.fromEntries(SAME_IN_CONTEXT.map((name) => [name, sourceCode[name]])),
  };
}

/** As in ESLint, it inherits all but three members. */
export function ruleContextOf(
  fileContext: object,
  rule: EslintRule,
  options: unknown[],
  adapter: AdapterContext,
): object {
  const context = Object.create(fileContext) as Record<string, unknown>;
  context['id'] = adapter.id;
  context['options'] = options;
  context['report'] = (...given: unknown[]) => {
    const report = reportIn(given);
    // A variable's references lead into the template of a component, of which the rule has seen nothing else.
    const isInTemplate =
      report.node?.range && report.node.type !== 'Program' && adapter.source.isInTemplate(report.node);
    if (!isInTemplate) adapter.addMessage(messageOfReport(report, rule, adapter.source.text));
  };
  return context;
}

function languageOptionsOf(settings: Settings, sourceType: SourceType, jsx: boolean): { parserOptions: object } {
  const globalReturn = sourceType === 'commonjs';
  const parserOptions = { ecmaVersion: ECMA_VERSION, sourceType, ecmaFeatures: { jsx, globalReturn } };
  const language = { ecmaVersion: ECMA_VERSION, sourceType, globals: configuredGlobals(settings), parser };
  return { ...language, parserOptions };
}
