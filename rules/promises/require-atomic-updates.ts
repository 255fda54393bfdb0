import { defineRule, option, type Flow, type Scopes, type TSESTree, type Variable } from 'tslint-ng';
import type { FunctionNode } from 'tslint-ng/ast';
import { targetsOf } from '../shared/syntax/binding-patterns.ts';
import { isInOwnFunction } from '../shared/variables/references.ts';

/** The variables that were read since the function last paused, and those that were last read before a pause. */
interface Reads {
  fresh: Set<Variable>;
  stale: Set<Variable>;
}

/** The `a` of `a.b.c`. */
function rootOf(target: TSESTree.Node): TSESTree.Node {
  let root = target;
  while (root.type === 'MemberExpression') root = root.object;
  return root;
}

/** In `a.b = value`, `a` is read only to find the place to write to. */
function isOnlyTarget(name: TSESTree.Node): boolean {
  let node = name;
  while (node.parent?.type === 'MemberExpression' && node.parent.object === node) node = node.parent;
  return node.parent?.type === 'AssignmentExpression' && node.parent.left === node && node.parent.operator === '=';
}

/** Whether other code can reach the variable or, for a property, the object in it. */
function isShared(variable: Variable, isProperty: boolean): boolean {
  if (isProperty && variable.defs.some(({ type }) => type === 'Parameter')) return true;
  return variable.references.some((reference) => !isInOwnFunction(reference, variable));
}

/** Shows `observe` each assignment with the stale variables there. A read counts only for its own turn of a loop. */
function followReads(
  fn: FunctionNode,
  { flow, scopes }: { flow: Flow; scopes: Scopes },
  observe: (node: TSESTree.AssignmentExpression, stale: ReadonlySet<Variable>) => void,
): void {
  const readsAfter: Reads[] = [];
  for (const { index, isReachable, previous, evaluated } of flow.graphOf(fn).segments) {
    if (!isReachable) continue;
    const before = previous.flatMap((segment) => readsAfter[segment.index] ?? []);
    const fresh = new Set(before.flatMap((reads) => [...reads.fresh]));
    const stale = new Set(before.flatMap((reads) => [...reads.stale]));
    for (const node of evaluated) {
      if (node.type === 'AssignmentExpression') {
        observe(node, stale);
      } else if (node.type === 'AwaitExpression' || node.type === 'YieldExpression') {
        for (const variable of fresh) stale.add(variable);
        fresh.clear();
      } else if (node.type === 'Identifier') {
        const reference = scopes.referenceOf(node);
        if (!reference?.resolved || !reference.isRead() || isOnlyTarget(node)) continue;
        fresh.add(reference.resolved);
        stale.delete(reference.resolved);
      }
    }
    readsAfter[index] = { fresh, stale };
  }
}

export default defineRule({
  name: 'require-atomic-updates',
  summary: 'Finds assignments that rest on a value read before an `await` or a `yield`.',
  why: 'Other code runs while the function waits. If it changes the variable, the assignment overwrites that change: `total += await price()` reads `total` first, and then waits.',
  examples: {
    bad: ['let total = 0;\nasync function add(item) {\n  total += await priceOf(item);\n}'],
    good: ['let total = 0;\nasync function add(item) {\n  const price = await priceOf(item);\n  total += price;\n}'],
  },
  options: [
    option.object({
      allowProperties: option.boolean().default(false).describe('Check only variables, not properties.'),
    }),
  ],
  messages: {
    stale:
      '`{{name}}` may have changed while the function waited, so this can undo an update of `{{target}}`. Read it again after the wait.',
  },
  visit({ source, scopes, flow, options: [{ allowProperties }], report }) {
    // A `finally` block is in the graph more than once.
    const reported = new Set<TSESTree.Node>();

    function check(node: TSESTree.AssignmentExpression, stale: ReadonlySet<Variable>): void {
      for (const target of targetsOf(node.left)) {
        const root = rootOf(target);
        const variable = root.type === 'Identifier' && scopes.referenceOf(root)?.resolved;
        const isProperty = root !== target;
        if (!variable || !stale.has(variable) || (isProperty && allowProperties)) continue;
        if (reported.has(target) || !isShared(variable, isProperty)) continue;
        reported.add(target);
        report({ node, messageId: 'stale', data: { name: variable.name, target: source.textOf(target) } });
      }
    }

    return {
      'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression'(node: FunctionNode) {
        if (node.async || node.generator) followReads(node, { flow, scopes }, check);
      },
    };
  },
});
