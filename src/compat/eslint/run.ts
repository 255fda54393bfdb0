import type { TSESTree } from '@typescript-eslint/types';
import { memoized } from '../../base/memoized.ts';
import type { Range } from '../../base/text/range.ts';
import type { AdapterContext } from '../../rule/adapter.ts';
import type { Visitors } from '../../rule/definition.ts';
import { walk } from '../../syntax/ast/traversal.ts';
import { isComponent } from '../../syntax/embedded/language.ts';
import type { Source } from '../../syntax/source.ts';
import { fileContextOf, ruleContextOf, type RunningRule } from './context.ts';
import type { EslintRule } from './contract.ts';
import { visitorsOf } from './listeners.ts';
import { sourceCodeOf } from './source-code.ts';

/** What all ESLint rules on one file share. */
const sharedByFile = new WeakMap<Source, { running: RunningRule; fileContext: object }>();
const scriptNodes = new WeakMap<TSESTree.Program, ReadonlySet<TSESTree.Node>>();

/** Starts an ESLint rule on a file, and gives its listeners in the form that our walk takes. */
export function runEslintRule(
  rule: EslintRule,
  options: unknown[],
  adapter: AdapterContext,
  isLegacy = false,
): Visitors {
  const { ast } = adapter.source;
  const { running, fileContext } = memoized(sharedByFile, adapter.source, () => {
    const start: RunningRule = { adapter, node: ast };
    return {
      running: start,
      fileContext: fileContextOf(
        start,
        sourceCodeOf(() => start.adapter),
      ),
    };
  });

  // ESLint's rules expect `null` above the root, and our walk and rules `undefined`.
  const root: { parent?: null | undefined; range: Range; loc: TSESTree.SourceLocation } = ast;
  const ours = { range: ast.range, loc: ast.loc };
  const theirs = (isLegacy && extentOfStatements(adapter.source)) || ours;
  function callAt<Result>(node: TSESTree.Node, work: (argument: never) => Result, argument?: unknown): Result {
    running.node = node;
    running.adapter = adapter;
    root.parent = null;
    root.range = theirs.range;
    root.loc = theirs.loc;
    try {
      return work(argument as never);
    } finally {
      root.parent = undefined;
      root.range = ours.range;
      root.loc = ours.loc;
    }
  }

  const context = ruleContextOf(fileContext, rule, options, adapter);
  const listeners: unknown = callAt(ast, () => rule.create(context));
  if (typeof listeners !== 'object' || listeners === null) throw new Error('Its `create` returned no listeners.');
  const visitors = visitorsOf(listeners as ReturnType<EslintRule['create']>, ast, callAt);
  return isComponent(adapter.source.path) ? inScriptsOnly(visitors, ast) : visitors;
}

/** Before ESLint 10, its own parser left the comments around the code out of the `Program`. */
function extentOfStatements({ ast, isTypeScript }: Source): Pick<TSESTree.Program, 'range' | 'loc'> | undefined {
  const [first, last] = [ast.body[0], ast.body.at(-1)];
  if (isTypeScript || !first || !last) return undefined;
  return { range: [first.range[0], last.range[1]], loc: { start: first.loc.start, end: last.loc.end } };
}

/** As under ESLint, a rule sees no template. It would lack the code paths and the classic types there. */
function inScriptsOnly(visitors: Visitors, ast: TSESTree.Program): Visitors {
  const nodes = memoized(scriptNodes, ast, () => new Set(walk(ast)));
  const entries = Object.entries(visitors as Record<string, (node?: TSESTree.Node) => void>);
  return Object.fromEntries(
    entries.map(([key, listener]) => [
      key,
      (node?: TSESTree.Node) => (!node || nodes.has(node) ? listener(node) : undefined),
    ]),
  );
}
