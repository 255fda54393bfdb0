import { defineRule, type Range, type Source, type TSESTree } from 'tslint-ng';
import { isConstructor, ownerOfThis, statementsOf, type StatementListParent } from 'tslint-ng/ast';
import { isHoistedOrErased } from './shared/statement-kinds.ts';

function doesSomething(statement: TSESTree.Node): boolean {
  if (statement.type === 'EmptyStatement' || isHoistedOrErased(statement)) return false;
  if (statement.type !== 'VariableDeclaration' || statement.kind !== 'var') return true;
  return statement.declarations.some(({ init }) => init);
}

/** Joins nodes with no code between them into one range. */
function stretchesOf(nodes: readonly TSESTree.Node[], source: Source): Range[] {
  const stretches: Range[] = [];
  for (const { range } of nodes.toSorted((a, b) => a.range[0] - b.range[0])) {
    const last = stretches.at(-1);
    if (last && source.tokenAfter(last)?.range[0] === range[0]) stretches[stretches.length - 1] = [last[0], range[1]];
    else stretches.push(range);
  }
  return stretches;
}

export default defineRule({
  name: 'no-unreachable',
  summary: 'Finds code that can never run.',
  why: 'Code after a `return`, `throw`, `break`, `continue` or endless loop is either left over or in the wrong place. So are the fields of a subclass whose constructor never calls `super()`.',
  examples: {
    bad: ['function close() {\n  return true;\n  flush();\n}'],
    good: ['function close() {\n  flush();\n  return true;\n}'],
  },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: { unreachable: 'This code can never run. Remove it, or move it to where it can.' },
  visit({ source, flow, report }) {
    const dead: TSESTree.Node[] = [];
    const callersOfSuper = new Set<TSESTree.Node>();
    return {
      'BlockStatement, Program, StaticBlock, SwitchCase, TSModuleBlock'(node: StatementListParent) {
        const statements = statementsOf(node)!;
        const end = statements.findIndex((each, index) => index < statements.length - 1 && flow.isDeadEnd(each));
        if (end === -1) return;
        for (const statement of statements.slice(end + 1)) if (doesSomething(statement)) dead.push(statement);
      },
      TryStatement({ block, handler, finalizer }) {
        if (!flow.isDeadEnd(block)) return;
        for (const clause of [handler?.body, finalizer]) if (clause && !flow.isReachable(clause)) dead.push(clause);
      },
      Super(node) {
        if (node.parent.type === 'CallExpression') callersOfSuper.add(ownerOfThis(node));
      },
      'ClassBody:exit'({ body, parent }) {
        const constructor = parent.superClass && body.findLast(isConstructor)?.value;
        if (!constructor?.body || callersOfSuper.has(constructor)) return;
        for (const member of body) {
          if (member.type === 'PropertyDefinition' && !member.static && !member.declare) dead.push(member);
        }
      },
      done() {
        for (const range of stretchesOf(dead, source)) report({ range, messageId: 'unreachable' });
      },
    };
  },
});
