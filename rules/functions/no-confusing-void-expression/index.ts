import { defineRule, fixOrSuggest, option, TypeFlags, type Fix, type TSESTree, type Types } from 'tslint-ng';
import { climber, enclosingFunction, isUnary, type FunctionNode } from 'tslint-ng/ast';
import { someOf } from '../../shared/concurrency.ts';
import { addPrefixOperator } from '../../shared/edits/prefix-operators.ts';
import { returnTypesOf } from '../../shared/types/signatures.ts';
import { isFinalStatement, splitReturn, wrapInBraces } from './fixes.ts';
import { isTypeEvidence } from '../../shared/evidence/index.ts';

type Exit = TSESTree.ArrowFunctionExpression | TSESTree.ReturnStatement;

function isResultOfParent(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === 'LogicalExpression') return parent.right === node;
  return parent?.type === 'ChainExpression' || (parent?.type === 'ConditionalExpression' && parent.test !== node);
}

/** The outermost expression whose value may be this one's, through `a ? b : c` and `a && b`. */
const outermostResult = climber(isResultOfParent);

function standsAlone(node: TSESTree.Expression): boolean {
  const { parent } = node;
  if (parent.type === 'SequenceExpression') return parent.expressions.at(-1) !== node;
  return parent.type === 'ExpressionStatement';
}

async function isMeantToReturnVoid(fn: FunctionNode, types: Types): Promise<boolean> {
  if (fn.returnType) return types.includes(await types.of(fn.returnType), TypeFlags.Void);
  const expected = fn.type === 'FunctionDeclaration' ? undefined : await types.contextualTypeOf(fn);
  return someOf(expected ? await returnTypesOf(expected, types) : [], (type) => types.includes(type, TypeFlags.Void));
}

async function canReturnNothing(fn: FunctionNode | undefined, types: Types): Promise<boolean> {
  if (!fn?.returnType) return true;
  const declared = await types.of(fn.returnType);
  const result = fn.async ? await types.awaited(declared) : declared;
  return result !== undefined && types.includes(result, TypeFlags.Any | TypeFlags.VoidLike);
}

export default defineRule({
  name: 'no-confusing-void-expression',
  summary: 'Finds calls that give no value but are used as if they did.',
  why: 'Assigning, passing or returning such a call suggests a result that is not there, and often means that the wrong function is called. Give the call a statement of its own.',
  examples: {
    bad: ['const doubled = [1, 2].forEach((size) => size * 2);', 'function log() {}\nconst done = () => log();'],
    good: ['const doubled = [1, 2].map((size) => size * 2);', 'function log() {}\nconst done = () => {\n  log();\n};'],
  },
  presets: { strict: true },
  needsTypes: true,
  fixable: true,
  options: [
    option.object({
      ignoreArrowShorthand: option
        .boolean()
        .default(false)
        .describe('Allow such a call as the body of an arrow function.'),
      ignoreVoidOperator: option
        .boolean()
        .default(false)
        .describe('Allow such a call after `void`, which fixes then add.'),
      ignoreVoidReturningFunctions: option
        .boolean()
        .default(false)
        .describe('Allow returning such a call from a function that is declared or expected to return `void`.'),
    }),
  ],
  messages: {
    used: 'This expression gives no value, but is used as one. Give it a statement of its own.',
    returned: 'This expression gives no value, so returning it misleads. Give it a statement of its own.',
    addVoid: 'Discard the value with `void`.',
    separate: 'Give it a statement of its own.',
  },
  visit(context) {
    const { source, types, compilerOptions, report } = context;
    const [options] = context.options;

    function isAllowedIn(user: TSESTree.Node): boolean {
      if (user.type === 'ArrowFunctionExpression') return options.ignoreArrowShorthand;
      return options.ignoreVoidOperator && isUnary(user, 'void');
    }

    async function reportReturned(node: TSESTree.Node, result: TSESTree.Expression, exit: Exit): Promise<void> {
      const fn = enclosingFunction(result);
      if (options.ignoreVoidReturningFunctions && fn && (await isMeantToReturnVoid(fn, types))) return;
      if (options.ignoreVoidOperator) {
        const discard = { messageId: 'addVoid', fix: () => addPrefixOperator('void', node, source) } as const;
        report({ node, messageId: 'returned', ...fixOrSuggest(await isTypeEvidence(node, context), discard) });
        return;
      }
      const type = await types.constrainedOf(result);
      if (!type.is(TypeFlags.VoidLike) || !(await canReturnNothing(fn, types))) {
        report({ node, messageId: 'returned' });
        return;
      }
      const isArrow = exit.type === 'ArrowFunctionExpression';
      const fix: Fix = isArrow ? wrapInBraces(result, source) : splitReturn(exit, result, source);
      // An inferred `undefined` would become `void`, and `noImplicitReturns` can refuse a bare `return`.
      const keepsCompiling =
        fn?.returnType !== undefined ||
        (type.is(TypeFlags.Void) && (isArrow || isFinalStatement(exit) || !compilerOptions.noImplicitReturns));
      const isSafe = keepsCompiling && (await isTypeEvidence(result, context));
      report({ node, messageId: 'returned', ...fixOrSuggest(isSafe, { messageId: 'separate', fix }) });
    }

    async function check(node: TSESTree.Node, result: TSESTree.Expression): Promise<void> {
      if (!(await types.constrainedOf(node)).is(TypeFlags.VoidLike)) return;
      const user = result.parent;
      if (user.type === 'ArrowFunctionExpression' || user.type === 'ReturnStatement') {
        return reportReturned(node, result, user);
      }
      const fix: Fix = () => addPrefixOperator('void', node, source);
      report({
        node,
        messageId: 'used',
        suggestions: options.ignoreVoidOperator ? [{ messageId: 'addVoid', fix }] : [],
      });
    }

    return {
      'AwaitExpression, CallExpression, TaggedTemplateExpression'(node: TSESTree.Expression) {
        const result = outermostResult(node) as TSESTree.Expression;
        return standsAlone(result) || isAllowedIn(result.parent) ? undefined : check(node, result);
      },
    };
  },
});
