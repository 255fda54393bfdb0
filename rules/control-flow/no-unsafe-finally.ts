import { defineRule, type TSESTree } from 'tslint-ng';
import { contains, isFunction, walk } from 'tslint-ng/ast';
import { jumpTargetOf } from './shared/jumps.ts';

function leaves(node: TSESTree.Node, block: TSESTree.BlockStatement): boolean {
  if (node.type !== 'BreakStatement' && node.type !== 'ContinueStatement') {
    return node.type === 'ReturnStatement' || node.type === 'ThrowStatement';
  }
  const target = jumpTargetOf(node);
  return target !== undefined && !contains(block, target);
}

/** A `finally` block inside another one is checked on its own. */
function isSeparate(node: TSESTree.Node): boolean {
  const { parent } = node;
  return (
    isFunction(node) || node.type === 'StaticBlock' || (parent?.type === 'TryStatement' && parent.finalizer === node)
  );
}

export default defineRule({
  name: 'no-unsafe-finally',
  summary: 'Finds `return`, `throw`, `break` and `continue` that leave a `finally` block.',
  why: 'Such a jump replaces whatever the `try` or `catch` block was doing, so a result or an error is lost without a trace.',
  examples: {
    bad: ['function read() {\n  try {\n    return load();\n  } finally {\n    return close();\n  }\n}'],
    good: ['function read() {\n  try {\n    return load();\n  } finally {\n    close();\n  }\n}'],
  },
  presets: { 'js-recommended': true },
  messages: {
    overrides: 'This `{{keyword}}` discards the result or error of the `try` block. Move it out of `finally`.',
  },
  visit: ({ source, report }) => ({
    TryStatement({ finalizer }) {
      if (!finalizer) return;
      for (const node of walk(finalizer, (inner) => inner === finalizer || !isSeparate(inner))) {
        if (!leaves(node, finalizer)) continue;
        report({ node, messageId: 'overrides', data: { keyword: source.firstToken(node).value } });
      }
    },
  }),
});
