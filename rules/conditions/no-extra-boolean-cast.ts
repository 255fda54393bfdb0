import { defineRule, fixOrSuggest, option, type Edit, type Source, type TSESTree } from 'tslint-ng';
import { climber, passesValueOn, Precedence, replaceExpression } from 'tslint-ng/ast';
import { isGlobalNamed } from '../shared/variables/built-in-names.ts';
import { isBooleanCall, isLeftOf, isNegation, isTest } from './shared/boolean-context.ts';
import { isLogical } from './shared/logical-operands.ts';

const pastLogicalOperators = climber(({ parent }) => isLogical(parent, '&&') || isLogical(parent, '||'));
const pastInnerExpressions = climber((node) => passesValueOn(node) && !isLeftOf('??', node));

function withoutCast(cast: TSESTree.Node, operand: TSESTree.Node | undefined, source: Source): Edit {
  if (operand) return replaceExpression(cast, operand, source);
  const [target, text] = isNegation(cast.parent) ? [cast.parent, 'true'] : [cast, 'false'];
  return replaceExpression(target, { text, precedence: Precedence.Primary }, source);
}

export default defineRule({
  name: 'no-extra-boolean-cast',
  summary: 'Finds `!!` and `Boolean()` where the value is turned into a boolean anyway.',
  why: 'A test, `!` and `Boolean()` all convert their operand themselves, so a second conversion is only noise.',
  examples: {
    bad: ['if (!!user) greet();', 'const isHidden = !Boolean(width);'],
    good: ['if (user) greet();', 'const isShown = !!width;'],
  },
  presets: { 'js-recommended': true },
  fixable: true,
  options: [
    option.object({
      enforceForInnerExpressions: option
        .boolean()
        .default(false)
        .describe('Also check what gives a condition its value: logical operands, branches and the end of a sequence.'),
      enforceForLogicalOperands: option
        .boolean()
        .default(false)
        .describe(
          'Also check the operands of `&&` and `||` in a condition. `enforceForInnerExpressions` covers these.',
        ),
    }),
  ],
  messages: {
    redundant: 'This value is turned into a boolean anyway. Remove the `{{cast}}`.',
    remove: 'Remove the conversion.',
  },
  visit({ source, scopes, report, options: [{ enforceForInnerExpressions, enforceForLogicalOperands }] }) {
    function isConverted(cast: TSESTree.Node): boolean {
      let node = cast;
      if (enforceForInnerExpressions) node = pastInnerExpressions(cast);
      else if (enforceForLogicalOperands) node = pastLogicalOperators(cast);
      const { parent } = node;
      if (parent?.type !== 'CallExpression' && parent?.type !== 'NewExpression')
        return isTest(node) || isNegation(parent);
      return parent.arguments[0] === node && isGlobalNamed(parent.callee, 'Boolean', scopes);
    }

    function check(node: TSESTree.Node, cast: string, operands: readonly TSESTree.Node[]): void {
      const whole = node.parent?.type === 'ChainExpression' ? node.parent : node;
      if (!isConverted(whole)) return;
      const [operand, second] = operands;
      const canRemove = !second && operand?.type !== 'SpreadElement';
      const hasComments = source.commentsIn(!operand && isNegation(whole.parent) ? whole.parent : whole).length > 0;
      report({
        node,
        messageId: 'redundant',
        data: { cast },
        ...(canRemove &&
          fixOrSuggest(!hasComments, { messageId: 'remove', fix: () => withoutCast(whole, operand, source) })),
      });
    }

    return {
      UnaryExpression(node) {
        if (isNegation(node) && isNegation(node.argument)) check(node, '!!', [node.argument.argument]);
      },
      CallExpression(node) {
        if (isBooleanCall(node, scopes)) check(node, 'Boolean()', node.arguments);
      },
    };
  },
});
