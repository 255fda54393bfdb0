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

interface RunningRule {
  rule: EslintRule;
  options: unknown[];
  host: AdapterContext;
  sourceCode: SourceCode;
  currentNode: () => TSESTree.Node;
}

/** We parse all syntax there is. */
const ECMA_VERSION = 2026;

/** Plugins key their own caches on these objects. */
const languageOptionsByKind = new WeakMap<Settings, Map<string, ReturnType<typeof languageOptionsOf>>>();

/** The `context` of ESLint 10, with the members that it had in 8 and 9. */
export function contextFor({ rule, options, host, sourceCode, currentNode }: RunningRule): object {
  const { id, cwd, settings: shared, fileSettings: settings } = host;
  const { path, sourceType } = host.source;
  const jsx = languageOf(path) !== 'ts';
  const known = memoized(languageOptionsByKind, settings, () => new Map<string, never>());
  const languageOptions = memoized(known, `${sourceType} ${jsx}`, () => languageOptionsOf(settings, sourceType, jsx));

  // Inherited, since a context is made for each rule on each file.
  return {
    __proto__: sharedPartOf(sourceCode, cwd),
    id,
    options,
    settings: shared,
    filename: path,
    physicalFilename: path,

    sourceCode,
    languageOptions,
    report(...given: unknown[]) {
      const report = reportIn(given);
      // A variable's references lead into the template of a component, of which the rule has seen nothing else.
      const isInTemplate =
        report.node?.range && report.node.type !== 'Program' && host.source.isInTemplate(report.node);
      if (!isInTemplate) host.addMessage(messageOfReport(report, rule, sourceCode.text));
    },

    parserOptions: languageOptions.parserOptions,
    parserPath,
    parserServices: sourceCode.parserServices,
    getFilename: () => path,
    getPhysicalFilename: () => path,
    getCwd: cwd,
    getSourceCode: () => sourceCode,

    getAncestors: () => sourceCode.getAncestors(currentNode()),
    getScope: () => sourceCode.getScope(currentNode()),
    markVariableAsUsed: (name: string) => sourceCode.markVariableAsUsed(name, currentNode()),
  };
}

/** Up to ESLint 8, `context` had these methods of the source code too. */
const SAME_IN_CONTEXT =
  `getAllComments getComments getCommentsAfter getCommentsBefore getCommentsInside getDeclaredVariables
  getFirstToken getFirstTokens getJSDocComment getLastToken getLastTokens getNodeByRangeIndex getTokenAfter getTokenBefore
  getTokenByRangeStart getTokens getTokensAfter getTokensBefore getTokensBetween`.split(/\s+/);

const sharedParts = new WeakMap<SourceCode, object>();

function sharedPartOf(sourceCode: SourceCode, cwd: () => string): object {
  return memoized(sharedParts, sourceCode, () => ({
    ...Object.fromEntries(SAME_IN_CONTEXT.map((name) => [name, sourceCode[name]])),
    getSource: sourceCode.getText,
    getSourceLines: sourceCode.getLines,
    get cwd() {
      return cwd();
    },
  }));
}

function languageOptionsOf(settings: Settings, sourceType: SourceType, jsx: boolean): { parserOptions: object } {
  const globalReturn = sourceType === 'commonjs';
  const parserOptions = { ecmaVersion: ECMA_VERSION, sourceType, ecmaFeatures: { jsx, globalReturn } };
  const language = { ecmaVersion: ECMA_VERSION, sourceType, globals: configuredGlobals(settings), parser };
  return { ...language, parserOptions };
}
