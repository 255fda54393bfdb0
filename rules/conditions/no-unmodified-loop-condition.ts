import { defineRule, option, type Reference, type Scopes, type TSESTree, type Variable } from 'tslint-ng';
import { contains, findAncestor, isClass, isFunction, isNodeOfTypes, leavesOf, walk } from 'tslint-ng/ast';
import { writesOf } from '../shared/variables/writes.ts';
import type { LoopWithTest } from './shared/boolean-context.ts';

/** These can give another value each time, although no variable in them changes. */
const isDynamic = isNodeOfTypes([
  'CallExpression',
  'MemberExpression',
  'NewExpression',
  'TaggedTemplateExpression',
  'YieldExpression',
]);

function isRepeatedBy(loop: LoopWithTest, node: TSESTree.Node): boolean {
  return contains(loop, node) && !(loop.type === 'ForStatement' && loop.init && contains(loop.init, node));
}

/** Whether the loop writes to the variable, itself or through a declared function that it names. */
function isModifiedBy(loop: LoopWithTest, variable: Variable, scopes: Scopes): boolean {
  const isInLoop = ({ identifier }: Reference): boolean => isRepeatedBy(loop, identifier);
  return writesOf(variable).some((write) => {
    if (isInLoop(write)) return true;
    const writer = findAncestor(write.identifier, ({ type }) => type === 'FunctionDeclaration');
    if (writer?.type !== 'FunctionDeclaration' || !writer.id) return false;
    return scopes.declaredBy(writer)[0]!.references.some(isInLoop);
  });
}

export default defineRule({
  name: 'no-unmodified-loop-condition',
  summary: 'Finds variables in the condition of a loop that the loop never changes.',
  why: 'If nothing in the loop changes its condition, it runs forever or not at all. A comparison is fine if one side changes, and so is anything with a call or a property in it.',
  examples: {
    bad: ['let node = first();\nwhile (node) visit(node);'],
    good: ['let node = first();\nwhile (node) node = visit(node);'],
  },
  options: [
    option.object({
      checkConditionalExpressions: option
        .boolean()
        .default(false)
        .describe('Demand a change in each part of a `?:`, and not just in one.'),
    }),
  ],
  messages: { unchanged: 'Nothing in this loop changes `{{name}}`. Update it in the loop, or test it once outside.' },
  visit({ scopes, options: [{ checkConditionalExpressions }], report }) {
    /** The operands that must each change. A comparison has none: it changes if either side does. */
    function partsOf(node: TSESTree.Node): TSESTree.Node[] | undefined {
      if (node.type === 'LogicalExpression') return [node.left, node.right];
      if (node.type === 'SequenceExpression') return node.expressions;
      if (node.type === 'UnaryExpression') return [node.argument];
      const isSplit = node.type === 'ConditionalExpression' && checkConditionalExpressions;
      return isSplit ? [node.test, node.consequent, node.alternate] : undefined;
    }

    function checkPart(part: TSESTree.Node, loop: LoopWithTest): void {
      const nodes = [...walk(part, (node) => !isFunction(node) && !isClass(node))];
      if (nodes.some(isDynamic)) return;
      const reads = nodes
        .flatMap((node) => (node.type === 'Identifier' && scopes.referenceOf(node)) || [])
        .filter(({ identifier, isValueReference }) => isValueReference && identifier.name !== 'undefined');
      if (reads.some(({ resolved }) => !resolved || isModifiedBy(loop, resolved, scopes))) return;
      for (const { identifier: node } of reads) report({ node, messageId: 'unchanged', data: { name: node.name } });
    }

    return {
      'DoWhileStatement, ForStatement, WhileStatement'(loop: LoopWithTest) {
        for (const part of loop.test ? leavesOf(loop.test, partsOf) : []) checkPart(part, loop);
      },
    };
  },
});
