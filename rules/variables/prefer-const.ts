import { defineRule, fixOrSuggest, option, type Reference, type TSESTree, type Variable } from 'tslint-ng';
import { findVariable, isEqualityOperator, isNodeOfTypes, isStatementListParent } from 'tslint-ng/ast';
import { loopAssigningTo, outermostPattern, targetsOf } from '../shared/syntax/binding-patterns.ts';
import { getOrCreate } from '../shared/collections.ts';
import { hasExportKeyword } from '../shared/variables/exports.ts';
import { isInTypeQuery } from '../shared/variables/references.ts';
import { keywordRange } from './shared/declaration-ranges.ts';
import { hasDirectEval } from './shared/direct-eval.ts';
import { writesOf } from '../shared/variables/writes.ts';

function isReadBefore({ references }: Variable, write: Reference): boolean {
  return references.some(({ identifier }) => identifier.range[0] < write.identifier.range[0]);
}

function isAssignmentStatement(node: TSESTree.Node): boolean {
  if (node.type !== 'AssignmentExpression' || node.operator !== '=') return false;
  return node.parent.type === 'ExpressionStatement' && isStatementListParent(node.parent.parent);
}

const mayBeFreshLiteral = isNodeOfTypes([
  'ConditionalExpression',
  'Identifier',
  'Literal',
  'LogicalExpression',
  'TemplateLiteral',
  'UnaryExpression',
]);

/** `let size = 1` is a `number`, but `const size = 1` is a `1`. */
function mayGetLiteralType({ identifiers: [name] }: Variable): boolean {
  const { parent, typeAnnotation } = name!;
  return parent.type === 'VariableDeclarator' && !typeAnnotation && mayBeFreshLiteral(parent.init);
}

/** `size === 2` does not compile if `size` is a `1`, and `typeof size` would mean another type. */
function testsType({ identifier }: Reference): boolean {
  const { parent } = identifier;
  if (parent.type === 'BinaryExpression') return isEqualityOperator(parent.operator);
  return parent.type === 'SwitchStatement' || parent.type === 'SwitchCase' || isInTypeQuery(identifier);
}

export default defineRule({
  name: 'prefer-const',
  summary: 'Finds `let` variables that are given a value only once.',
  why: '`const` tells the reader that a name keeps its value, and turns a later assignment into an error.',
  examples: {
    bad: ['let limit = 10;\nfetchPage(limit);', 'let timer;\ntimer = setTimeout(retry);'],
    good: ['const limit = 10;\nfetchPage(limit);', 'let total = 0;\nfor (const price of prices) total += price;'],
  },
  presets: { 'in-typescript': 'on' },
  fixable: true,
  options: [
    option.object({
      destructuring: option
        .choice(['any', 'all'])
        .default('any')
        .describe('With `all`, report the variables of a pattern only if all of them can be `const`.'),
      ignoreReadBeforeAssign: option
        .boolean()
        .default(false)
        .describe('Allow a variable that is read above its assignment, as by a callback.'),
    }),
  ],
  messages: {
    neverReassigned: '`{{name}}` is never reassigned. Declare it with `const`.',
    assignedOnce: '`{{name}}` is assigned only once. Declare it with `const` where it gets its value.',
    useConst: 'Use `const`.',
  },
  visit({ source, scopes, options: [{ destructuring, ignoreReadBeforeAssign }], report }) {
    const patternVerdicts = new Map<TSESTree.Node, boolean>();

    /** The variable's one write, if a `const` declaration could stand in its place. */
    function soleWriteOf(variable: Variable): Reference | undefined {
      const writes = writesOf(variable);
      const write = writes.length === 1 ? writes[0] : undefined;
      if (write?.from !== variable.scope || scopes.isExportedByComment(variable)) return undefined;
      if (ignoreReadBeforeAssign && isReadBefore(variable, write)) return undefined;
      return write.init || isAssignmentStatement(outermostPattern(write.identifier).parent!) ? write : undefined;
    }

    /** Whether the other targets of the write's pattern can go into the declaration too. */
    function isPatternDeclarable({ identifier, from }: Reference): boolean {
      const pattern = outermostPattern(identifier);
      if (pattern === identifier) return true;
      const isDeclarable = (target: TSESTree.Node): boolean => {
        if (target.type !== 'Identifier') return false;
        const definition = findVariable(from, target.name)?.defs[0];
        if (!definition) return true;
        const variable = from.set.get(target.name);
        if (!variable || definition.type === 'Parameter') return false;
        return destructuring === 'any' || soleWriteOf(variable) !== undefined;
      };
      return getOrCreate(patternVerdicts, pattern, () => targetsOf(pattern).every(isDeclarable));
    }

    /** Whether other code could assign to the variable, or its type as a `const` could be too narrow to compile. */
    function needsReview(variable: Variable): boolean {
      if (hasDirectEval(variable.scope)) return true;
      const isExported = hasExportKeyword(variable);
      if (variable.scope.type === 'global' || (isExported && variable.scope.type === 'tsModule')) return true;
      return source.isTypeScript && mayGetLiteralType(variable) && (isExported || variable.references.some(testsType));
    }

    return {
      VariableDeclaration(node) {
        if (node.kind !== 'let' || (node.parent.type === 'ForStatement' && node.parent.init === node)) return;
        const variables = scopes.declaredBy(node);
        const constants = variables.flatMap((variable) => {
          const write = soleWriteOf(variable);
          return write && isPatternDeclarable(write) ? { variable, write } : [];
        });
        if (constants.length === 0) return;

        const hasAllValues = !!loopAssigningTo(node) || node.declarations.every(({ init }) => init);
        const change =
          hasAllValues &&
          constants.length === variables.length &&
          fixOrSuggest(!variables.some(needsReview), {
            messageId: 'useConst',
            fix: (edit) => edit.replace(keywordRange(node, source), 'const'),
          });
        const lastDeclarator = constants.at(-1)!.variable.defs[0]!.node;
        for (const { variable, write } of constants) {
          report({
            node: isReadBefore(variable, write) ? variable.identifiers[0]! : write.identifier,
            messageId: write.init ? 'neverReassigned' : 'assignedOnce',
            data: { name: variable.name },
            // One edit serves the whole declaration.
            ...(variable.defs[0]!.node === lastDeclarator && change),
          });
        }
      },
    };
  },
});
