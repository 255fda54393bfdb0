import { defineRule, type Definition, type Reference, type Scopes, type TSESTree, type Variable } from 'tslint-ng';
import { contains, isFunction, isLoop, type FunctionNode } from 'tslint-ng/ast';
import { getOrCreate } from '../shared/collections.ts';
import { isUsingDeclaration } from '../shared/variables/declarations.ts';
import { isInOwnFunction } from '../shared/variables/references.ts';
import { writesOf } from '../shared/variables/writes.ts';

const LOOPS_AND_FUNCTIONS = [
  'ArrowFunctionExpression',
  'DoWhileStatement',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'FunctionDeclaration',
  'FunctionExpression',
  'WhileStatement',
].join(', ');

/** Whether the definition is a `const`, a `using` or an `await using`, none of which can be assigned to. */
function isReadOnly(definition: Definition): boolean {
  return definition.type === 'Variable' && (definition.parent.kind === 'const' || isUsingDeclaration(definition));
}

function isInPartThatRunsOnce(node: TSESTree.Node, loop: TSESTree.Node): boolean {
  const part = loop.type === 'ForStatement' ? loop.init : 'right' in loop ? loop.right : undefined;
  return !!part && contains(part, node);
}

/** Whether the function is called where it stands, finishes there, and keeps no way to be called again. */
function runsOnlyInPlace(fn: FunctionNode, scopes: Scopes): boolean {
  if (fn.async || fn.generator || fn.parent.type !== 'CallExpression' || fn.parent.callee !== fn) return false;
  return !fn.id || scopes.declaredBy(fn)[0]!.references.length === 0;
}

export default defineRule({
  name: 'no-loop-func',
  summary: 'Finds functions that are created in a loop and use a variable that changes afterwards.',
  why: 'Such a function sees the value that the variable has when it is called, not the one of the turn that created it. Declare the variable in the loop with `let` or `const`, so that each turn has its own.',
  examples: {
    bad: ['for (var page = 0; page < 3; page++) {\n  tasks.push(() => load(page));\n}'],
    good: ['for (let page = 0; page < 3; page++) {\n  tasks.push(() => load(page));\n}'],
  },
  messages: {
    sharedVariable:
      'All turns of the loop share {{names}}, which can change before this function runs. Give each turn its own variable.',
  },
  visit({ scopes, report }) {
    const open: TSESTree.Node[] = [];
    const lastWrites = new Map<Variable, number>();

    /** Where the variable is last written. A write in a closure can come at any time. */
    function lastWriteOf(variable: Variable): number {
      const offsetOf = (write: Reference): number =>
        isInOwnFunction(write, variable) ? write.identifier.range[0] : Infinity;
      return getOrCreate(lastWrites, variable, () =>
        writesOf(variable).reduce((latest, write) => Math.max(latest, offsetOf(write)), -1),
      );
    }

    function canChange(variable: Variable, loops: readonly TSESTree.Node[]): boolean {
      const [definition] = variable.defs;
      if (definition && isReadOnly(definition)) return false;
      const isLet = definition?.type === 'Variable' && definition.parent.kind === 'let';
      const sharing = loops.find((loop) => !(isLet && contains(loop, definition.node)));
      return sharing !== undefined && lastWriteOf(variable) >= sharing.range[0];
    }

    /** The loops whose turns each create the function, outermost first. */
    function loopsAround(fn: FunctionNode): TSESTree.Node[] {
      const start = open.findLastIndex((node) => isFunction(node) && !runsOnlyInPlace(node, scopes)) + 1;
      return open.slice(start).filter((node) => isLoop(node) && !isInPartThatRunsOnce(fn, node));
    }

    function check(node: FunctionNode): void {
      const loops = loopsAround(node);
      if (loops.length === 0 || runsOnlyInPlace(node, scopes)) return;
      const captured = new Set(scopes.of(node).through.flatMap(({ resolved }) => resolved ?? []));
      const names = [...captured].filter((variable) => canChange(variable, loops)).map(({ name }) => `\`${name}\``);
      if (names.length > 0) report({ node, messageId: 'sharedVariable', data: { names: names.join(', ') } });
    }

    return {
      [LOOPS_AND_FUNCTIONS](node: TSESTree.Node) {
        if (isFunction(node)) check(node);
        open.push(node);
      },
      [`${LOOPS_AND_FUNCTIONS}:exit`]() {
        open.pop();
      },
    };
  },
});
