import { defineRule, fixOrSuggest, option, type Scope, type Source, type TSESTree, type Variable } from 'tslint-ng';
import { contains, isStatementListParent, statementsOf } from 'tslint-ng/ast';
import { continuesExpression } from '../shared/edits/continuation.ts';
import { isUsingDeclaration } from '../shared/variables/declarations.ts';
import { isTerminated, reliesOnClosingBrace } from './shared/braces.ts';

function statementsIn(branch: TSESTree.Statement): readonly TSESTree.Node[] {
  return statementsOf(branch) ?? [branch];
}

function endsInReturn(branch: TSESTree.Statement | null): boolean {
  return branch !== null && statementsIn(branch).at(-1)?.type === 'ReturnStatement';
}

/** Only a `return` that is easy to see counts: where it is buried deeper, the `else` helps the reader. */
function plainlyReturns(branch: TSESTree.Statement): boolean {
  return statementsIn(branch).some(
    (node) =>
      node.type === 'ReturnStatement' ||
      (node.type === 'IfStatement' && endsInReturn(node.consequent) && endsInReturn(node.alternate)),
  );
}

function wouldJoinStatements(before: TSESTree.Statement, branch: TSESTree.Statement, source: Source): boolean {
  const [first] = statementsIn(branch);
  const next = source.tokenAfter(branch);
  if (!isTerminated(before, source) && continuesExpression(first ? source.firstToken(first) : next)) return true;
  return branch.type === 'BlockStatement' && next?.value !== '}' && reliesOnClosingBrace(branch, source);
}

/** Whether declaring the name in the scope would repeat a declaration or capture a reference. */
function isTaken(name: string, scope: Scope): boolean {
  const own = scope.set.get(name);
  if (own && own.defs.length + own.references.length > 0) return true;
  if (scope.upper?.type === 'catch' && scope.upper.block === scope.block.parent && scope.upper.set.has(name))
    return true;
  const hoisted = scope.variableScope.set.get(name)?.identifiers ?? [];
  return (
    hoisted.some((identifier) => contains(scope.block, identifier)) ||
    scope.through.some(({ identifier }) => identifier.name === name)
  );
}

/** A `using` would be disposed of later than before. */
function canMoveOut({ name, scope, defs }: Variable): boolean {
  return !defs.some(isUsingDeclaration) && !isTaken(name, scope.upper!);
}

export default defineRule({
  name: 'no-else-return',
  summary: 'Finds an `else` after an `if` that returns.',
  why: 'The code in the `else` runs just the same when it follows the `if`, with one level less of nesting.',
  examples: {
    bad: ['function load() {\n  if (cached) {\n    return cached;\n  } else {\n    return fetchAll();\n  }\n}'],
    good: ['function load() {\n  if (cached) {\n    return cached;\n  }\n  return fetchAll();\n}'],
  },
  fixable: true,
  options: [
    option.object({ allowElseIf: option.boolean().default(true).describe('Allow `else if` after a `return`.') }),
  ],
  messages: {
    needlessElse: 'The branch before this `else` returns. Put this code after the `if` instead.',
    unwrap: 'Remove the `else`.',
  },
  visit({ source, scopes, options: [{ allowElseIf }], report }) {
    function reportElse(chain: TSESTree.IfStatement, before: TSESTree.Statement, branch: TSESTree.Statement): void {
      const isBlock = branch.type === 'BlockStatement';
      const declares = isBlock && branch.body.some(({ type }) => /Declaration$|Function$/u.test(type));
      const variables = declares ? scopes.of(branch).variables : [];
      // In sloppy mode, a function in a block is also a variable of the function around it.
      const movesFunction = statementsIn(branch).some(({ type }) => type === 'FunctionDeclaration');
      report({
        node: branch,
        messageId: 'needlessElse',
        ...fixOrSuggest(!movesFunction, {
          messageId: 'unwrap',
          fix(edit) {
            if (wouldJoinStatements(before, branch, source) || !variables.every(canMoveOut)) return undefined;
            const text = source.textOf(branch);
            return [
              // Keeps other fixes from removing the `return`, or moving the same name here, in the same pass.
              ...edit.wrap(variables.length > 0 ? chain.parent : chain, '', ''),
              edit.remove(source.tokenAfter(before, 'else')),
              edit.replace(branch, isBlock ? text.slice(1, -1) : text),
            ];
          },
        }),
      });
    }

    return {
      IfStatement(chain) {
        if (!chain.alternate || !isStatementListParent(chain.parent)) return;
        for (let node = chain; node.alternate && plainlyReturns(node.consequent); node = node.alternate) {
          if (!allowElseIf || node.alternate.type !== 'IfStatement')
            return reportElse(chain, node.consequent, node.alternate);
        }
      },
    };
  },
});
