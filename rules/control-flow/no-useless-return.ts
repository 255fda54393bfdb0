import { defineRule, fixOrSuggest, type CompilerOptions, type Source, type TSESTree } from 'tslint-ng';
import { findAncestor, isFunction, isStatementListParent, returnStatementsOf, statementsOf } from 'tslint-ng/ast';
import { jumpTargetOf } from './shared/jumps.ts';
import { isHoistedOrErased } from './shared/statement-kinds.ts';

/** The bare `return` statements after which nothing would run anyway. Loops and `finally` blocks hold none. */
function finalReturnsIn(body: TSESTree.Node): TSESTree.ReturnStatement[] {
  const found: TSESTree.ReturnStatement[] = [];
  const finalTargets = new Set<TSESTree.Node | undefined>();

  /** Goes backwards: given whether nothing runs after the node, tells whether nothing runs from its start. */
  function scan(isIdle: boolean, node: TSESTree.Node): boolean {
    switch (node.type) {
      case 'ReturnStatement':
        if (isIdle && !node.argument) found.push(node);
        return isIdle && !node.argument;
      case 'BreakStatement':
        return finalTargets.has(jumpTargetOf(node));
      case 'IfStatement':
        scan(isIdle, node.consequent);
        if (node.alternate) scan(isIdle, node.alternate);
        return false;
      case 'LabeledStatement':
      case 'WithStatement':
        if (isIdle) finalTargets.add(node);
        scan(isIdle, node.body);
        return false;
      case 'SwitchStatement':
        if (isIdle) finalTargets.add(node);
        node.cases.reduceRight(scan, isIdle);
        return false;
      case 'TryStatement':
        scan(isIdle, node.block);
        if (node.handler) scan(isIdle && !node.finalizer?.body.length, node.handler.body);
        return false;
      default:
        return statementsOf(node)?.reduceRight(scan, isIdle) ?? (isIdle && isHoistedOrErased(node));
    }
  }

  scan(true, body);
  return found;
}

/** The compiler wants a `return` in a function that may give a value, even where it gives none. */
function mayNeedReturn(owner: TSESTree.Node, source: Source): boolean {
  if (!source.isTypeScript || !isFunction(owner)) return false;
  if (owner.returnType) return !/^(?:void|Promise<void>)$/u.test(source.textOf(owner.returnType.typeAnnotation));
  const isGetter = 'kind' in owner.parent && owner.parent.kind === 'get';
  return isGetter || returnStatementsOf(owner).some(({ argument }) => argument);
}

function mayEndCase(node: TSESTree.ReturnStatement, { noFallthroughCasesInSwitch }: CompilerOptions): boolean {
  if (!noFallthroughCasesInSwitch) return false;
  const outer = findAncestor(node, (ancestor) => ancestor.type === 'SwitchCase' || isFunction(ancestor));
  return outer?.type === 'SwitchCase' && outer !== outer.parent.cases.at(-1);
}

export default defineRule({
  name: 'no-useless-return',
  summary: 'Finds a bare `return` where the function would end anyway.',
  why: 'It suggests that some code is skipped, when none is. Sometimes that code was lost.',
  examples: {
    bad: ['function close() {\n  flush();\n  return;\n}'],
    good: ['function close() {\n  if (closed) return;\n  flush();\n}'],
  },
  fixable: true,
  messages: {
    useless: 'This `return` skips nothing. Remove it.',
    remove: 'Remove the `return`.',
  },
  visit({ source, flow, compilerOptions, report }) {
    const owners = new Set<TSESTree.Node>();
    return {
      ReturnStatement(node) {
        if (!node.argument) owners.add(flow.rootAround(node));
      },
      done() {
        for (const owner of owners) {
          const returns = finalReturnsIn(isFunction(owner) ? owner.body : owner);
          const mayBeNeeded = returns.length > 0 && mayNeedReturn(owner, source);
          for (const node of returns.filter((statement) => flow.isReachable(statement))) {
            report({
              node,
              messageId: 'useless',
              ...fixOrSuggest(!mayBeNeeded && !mayEndCase(node, compilerOptions), {
                messageId: 'remove',
                fix: (edit) => (isStatementListParent(node.parent) ? edit.remove(node) : undefined),
              }),
            });
          }
        }
      },
    };
  },
});
