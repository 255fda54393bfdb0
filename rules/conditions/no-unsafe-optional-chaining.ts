import { defineRule, option, type TSESTree } from 'tslint-ng';
import { climber } from 'tslint-ng/ast';
import { isPattern } from '../shared/syntax/binding-patterns.ts';
import { receiverOf } from '../shared/syntax/access-chains.ts';
import { passesNullishOn } from './shared/boolean-context.ts';

/** The outermost expression that an `undefined` can become the value of. */
const lastHolderOfUndefined = climber((node) => node.parent?.type === 'AwaitExpression' || passesNullishOn(node));

function throwsOnUndefined(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'CallExpression':
    case 'MemberExpression':
      return !parent.optional && receiverOf(parent) === node;
    case 'NewExpression':
      return parent.callee === node;
    case 'TaggedTemplateExpression':
    case 'WithStatement':
      return true;
    case 'ClassDeclaration':
    case 'ClassExpression':
      return parent.superClass === node;
    case 'SpreadElement':
      return parent.parent.type !== 'ObjectExpression';
    case 'VariableDeclarator':
      return isPattern(parent.id);
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return isPattern(parent.left);
    case 'ForOfStatement':
      return parent.right === node;
    case 'BinaryExpression':
      return parent.right === node && (parent.operator === 'in' || parent.operator === 'instanceof');
    default:
      return false;
  }
}

function isArithmeticOperand({ parent }: TSESTree.Node): boolean {
  return parent !== undefined && 'operator' in parent && /^(?:[-+*/%]|\*\*)=?$/.test(parent.operator ?? '');
}

export default defineRule({
  name: 'no-unsafe-optional-chaining',
  summary: 'Finds optional chains in places where their `undefined` throws.',
  why: '`?.` skips only the rest of its own chain. Its `undefined` still throws when it is then called, spread, destructured or read from, so the crash merely moves. Give it a default with `??`, or continue the chain.',
  examples: {
    bad: ['const { street } = user?.address;', 'const all = [...cart?.items];'],
    good: ['const { street } = user?.address ?? {};', 'const all = [...(cart?.items ?? [])];'],
  },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      disallowArithmeticOperators: option
        .boolean()
        .default(false)
        .describe('Also report optional chains in arithmetic, where `undefined` gives `NaN`.'),
    }),
  ],
  messages: {
    throws: 'If this chain gives `undefined`, the code around it throws. Add a default with `??`.',
    arithmetic: 'If this chain gives `undefined`, the result is `NaN`. Add a default with `??`.',
  },
  visit: ({ report, options: [{ disallowArithmeticOperators }] }) => ({
    ChainExpression(node) {
      const holder = lastHolderOfUndefined(node);
      if (throwsOnUndefined(holder)) report({ node, messageId: 'throws' });
      else if (disallowArithmeticOperators && isArithmeticOperand(holder)) report({ node, messageId: 'arithmetic' });
    },
  }),
});
