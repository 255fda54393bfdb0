import { defineRule, fixOrSuggest, option, type Fix, type TSESTree } from 'tslint-ng';
import { alternativesOf, enclosingFunction, isFunction, leavesOf } from 'tslint-ng/ast';
import { isPlainData } from '../shared/syntax/possible-values.ts';
import { addPrefixOperator, removePrefixOperator } from '../shared/edits/prefix-operators.ts';
import { mayNeedAwait } from './shared/awaitable.ts';

/** Whether a returned promise must be awaited, must not be, or (`undefined`) may be either. */
const POLICIES = {
  always: { guarded: true, elsewhere: true },
  'error-handling-correctness-only': { guarded: true, elsewhere: undefined },
  'in-try-catch': { guarded: true, elsewhere: false },
  never: { guarded: false, elsewhere: false },
};

function branchesOf(expression: TSESTree.Expression): TSESTree.Expression[] {
  return leavesOf(expression, (node) => (node.type === 'ConditionalExpression' ? alternativesOf(node) : undefined));
}

/** Whether a `catch`, a `finally` or a disposal runs after this `return`, so that it matters whether it waits. */
function isGuarded(statement: TSESTree.Node, resourceOwners: ReadonlySet<TSESTree.Node>): boolean {
  for (let part = statement; part.parent && !isFunction(part.parent); part = part.parent) {
    const { parent } = part;
    if (resourceOwners.has(parent)) return true;
    if (parent.type !== 'TryStatement') continue;
    if (part === parent.block || (part === parent.handler && parent.finalizer)) return true;
  }
  return false;
}

export default defineRule({
  name: 'return-await',
  summary: 'Finds returned promises that lack an `await` which they need, or have one which they do not.',
  why: 'Inside `try`, or after `using`, a promise that is returned without `await` escapes the `catch`, and the cleanup runs before it settles. Elsewhere the `await` is a matter of style.',
  examples: {
    bad: [
      'async function read(file: Promise<string>) {\n  try {\n    return file;\n  } catch {\n    return null;\n  }\n}',
      'async function size() {\n  return await 1;\n}',
    ],
    good: [
      'async function read(file: Promise<string>) {\n  try {\n    return await file;\n  } catch {\n    return null;\n  }\n}',
    ],
  },
  presets: { strict: ['error-handling-correctness-only'] },
  needsTypes: true,
  fixable: true,
  options: [
    option
      .choice(['always', 'error-handling-correctness-only', 'in-try-catch', 'never'])
      .default('in-try-catch')
      .describe(
        'When to await a returned promise. `in-try-catch` demands it where it affects error handling and forbids it elsewhere; `error-handling-correctness-only` makes the same demand and forbids nothing.',
      ),
  ],
  messages: {
    notThenable: 'This value is never a promise, so `await` has nothing to wait for. Remove it.',
    escapes: 'Without `await`, the error handling and cleanup around this promise do not wait for it. Await it.',
    missing: 'This project awaits the promises that it returns. Add `await`.',
    unwanted: 'This project returns such a promise without awaiting it. Remove `await`.',
    addAwait: 'Add `await`.',
    removeAwait: 'Remove `await`.',
  },
  visit({ source, types, options: [policy], report }) {
    /** The blocks and loops in which the walk has passed a `using` declaration. */
    const resourceOwners = new Set<TSESTree.Node>();

    async function checkAwaited(node: TSESTree.AwaitExpression, guarded: boolean, wanted?: boolean): Promise<void> {
      const type = await types.of(node.argument);
      const fix: Fix = () => removePrefixOperator(node, source);
      if (!(await mayNeedAwait(type, types))) {
        // Without the pause, a `finally` or a disposal would run before the caller goes on.
        report({ node, messageId: 'notThenable', ...fixOrSuggest(!guarded, { messageId: 'removeAwait', fix }) });
      } else if (wanted === false && (await types.mayBeThenable(type))) {
        report({ node, messageId: 'unwanted', ...fixOrSuggest(!guarded, { messageId: 'removeAwait', fix }) });
      }
    }

    async function checkBare(node: TSESTree.Expression, guarded: boolean): Promise<void> {
      if (isPlainData(node) || !(await types.mayBeThenable(await types.of(node)))) return;
      report({
        node,
        messageId: guarded ? 'escapes' : 'missing',
        ...fixOrSuggest(!guarded, { messageId: 'addAwait', fix: () => addPrefixOperator('await', node, source) }),
      });
    }

    async function check(result: TSESTree.Expression, guarded: boolean): Promise<void> {
      const wanted = POLICIES[policy][guarded ? 'guarded' : 'elsewhere'];
      const checks = branchesOf(result).map(async (node) => {
        if (node.type === 'AwaitExpression') await checkAwaited(node, guarded, wanted);
        else if (wanted) await checkBare(node, guarded);
      });
      await Promise.all(checks);
    }

    return {
      VariableDeclaration({ kind, parent }) {
        if (kind === 'using' || kind === 'await using') resourceOwners.add(parent);
      },
      ArrowFunctionExpression: (fn) =>
        fn.async && fn.body.type !== 'BlockStatement' ? check(fn.body, false) : undefined,
      ReturnStatement: (node) =>
        node.argument && enclosingFunction(node)?.async
          ? check(node.argument, isGuarded(node, resourceOwners))
          : undefined,
    };
  },
});
