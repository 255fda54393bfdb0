import { defineRule, fixOrSuggest, option, type Fix, type Scopes, type Source, type TSESTree } from 'tslint-ng';
import {
  ancestorFinder,
  isClass,
  isFunction,
  isLogicalAssignmentOperator,
  isParenthesized,
  isSameReference,
  Precedence,
  replaceApart,
  replaceExpression,
  skipWrappers,
} from 'tslint-ng/ast';
import { fromCompound, isSimpleTarget, operatorTokenOf, toCompound } from '../shared/compound-assignments.ts';
import { readCondition } from './conditions.ts';

/** In there, any name may be a property with a getter and a setter. */
const enclosingWith = ancestorFinder(({ type }) => type === 'WithStatement');

function isPlainAssignment(node: TSESTree.Node): node is TSESTree.AssignmentExpression {
  return node.type === 'AssignmentExpression' && node.operator === '=';
}

/** `a?.b` is no test of the target `a.b`: where `a` is nullish, the one gives a value and the other throws. */
function readsTarget(read: TSESTree.Node, target: TSESTree.Node): boolean {
  return read.type !== 'ChainExpression' && isSameReference(read, target);
}

/** The `a || b` of `a || b || c`. */
function firstOperationOf(chain: TSESTree.LogicalExpression, source: Source): TSESTree.LogicalExpression {
  let first = chain;
  while (first.left.type === 'LogicalExpression' && first.left.operator === chain.operator) {
    if (isParenthesized(first.left, source)) break;
    first = first.left;
  }
  return first;
}

/** Directly after `a =` or `a ||=`, such a value gets `a` as its name. */
function isAnonymous(value: TSESTree.Node): boolean {
  const inner = skipWrappers(value);
  return (isFunction(inner) || isClass(inner)) && !inner.id;
}

function isWritableVariable(node: TSESTree.Node, scopes: Scopes): boolean {
  const definition = node.type === 'Identifier' ? scopes.referenceOf(node)?.resolved?.defs[0] : undefined;
  return (
    definition?.type === 'Parameter' ||
    (definition?.type === 'Variable' && /^(?:let|var)$/u.test(definition.parent.kind))
  );
}

/** The text of the node, with the operator put before the `=` of an assignment in it. */
function withOperator(
  node: TSESTree.Node,
  assignment: TSESTree.AssignmentExpression,
  operator: string,
  source: Source,
): string {
  const [at] = operatorTokenOf(assignment, source).range;
  return source.textOf([node.range[0], at]) + operator + source.textOf([at, node.range[1]]);
}

export default defineRule({
  name: 'logical-assignment-operators',
  summary: 'Finds code that `||=`, `&&=` or `??=` would shorten or, if asked, those operators.',
  why: 'They name the target once, and assign only when they must. Where that could change how often a getter or a setter runs, the edit is a suggestion.',
  examples: {
    bad: ['limit = limit ?? 10;', 'cache || (cache = load());', { code: 'limit ??= 10;', options: ['never'] }],
    good: ['limit ??= 10;', 'cache ||= load();'],
  },
  fixable: true,
  options: [
    option.choice(['always', 'never']).default('always').describe('Whether to use the operators.'),
    option.object({
      enforceForIfStatements: option.boolean().default(false).describe('Also report `if (!a) a = b` and the like.'),
    }),
  ],
  messages: {
    shorten: 'This repeats its target. Write `{{operator}}`.',
    expand: '`{{operator}}` is not used here. Write the assignment out.',
    rewrite: 'Rewrite the assignment.',
  },
  visit({ source, scopes, options: [mode, { enforceForIfStatements }], report }) {
    function reportRewrite(node: TSESTree.Node, operator: string, keepsBehaviour: boolean, fix: Fix): void {
      const isSafe = keepsBehaviour && !enclosingWith(node) && source.commentsIn(node).length === 0;
      const messageId = mode === 'always' ? 'shorten' : 'expand';
      report({ node, messageId, data: { operator }, ...fixOrSuggest(isSafe, { messageId: 'rewrite', fix }) });
    }

    function checkShortForm(node: TSESTree.AssignmentExpression): void {
      const { left, operator, right } = node;
      if (!isLogicalAssignmentOperator(operator)) return;
      const target = left.type === 'Identifier' || left.type === 'MemberExpression' ? left : source.outerRange(left);
      const isSafe = left.type === 'Identifier' && !isAnonymous(right);
      reportRewrite(node, operator, isSafe, () => fromCompound(node, source.textOf(target), source));
    }

    function checkAssignment(node: TSESTree.AssignmentExpression): void {
      if (node.operator !== '=' || node.right.type !== 'LogicalExpression') return;
      const first = firstOperationOf(node.right, source);
      if (!isSameReference(node.left, first.left)) return;
      // The short form skips an assignment, which on a constant throws and on a global such as `location` has an effect.
      const isSafe = isWritableVariable(node.left, scopes) && !isAnonymous(first.right);
      reportRewrite(node, `${first.operator}=`, isSafe, () => toCompound(node, first, source));
    }

    function checkLogical(node: TSESTree.LogicalExpression): void {
      const { left, operator, right } = node;
      if (!isPlainAssignment(right) || !readsTarget(left, right.left)) return;
      const replacement = { text: withOperator(right, right, operator, source), precedence: Precedence.Assignment };
      reportRewrite(node, `${operator}=`, isSimpleTarget(right.left), () =>
        replaceExpression(node, replacement, source),
      );
    }

    function checkIf(node: TSESTree.IfStatement): void {
      const { test, consequent, alternate } = node;
      const body =
        consequent.type === 'BlockStatement' && consequent.body.length === 1 ? consequent.body[0]! : consequent;
      if (alternate || body.type !== 'ExpressionStatement' || !isPlainAssignment(body.expression)) return;
      const { subject, operator } = readCondition(test, scopes);
      const target = body.expression.left;
      if (!readsTarget(subject, target)) return;
      const text = withOperator(body, body.expression, operator, source);
      const ending = body === consequent || text.endsWith(';') ? '' : ';';
      // Two comparisons read a property twice.
      const isSafe = test.type === 'LogicalExpression' ? target.type === 'Identifier' : isSimpleTarget(target);
      reportRewrite(node, `${operator}=`, isSafe, () => replaceApart(node, text + ending, source));
    }

    if (mode === 'never') return { AssignmentExpression: checkShortForm };
    return {
      AssignmentExpression: checkAssignment,
      LogicalExpression: checkLogical,
      IfStatement: enforceForIfStatements ? checkIf : undefined,
    };
  },
});
