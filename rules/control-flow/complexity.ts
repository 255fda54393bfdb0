import { defineRule, option, type Range, type Source, type TSESTree } from 'tslint-ng';
import {
  contains,
  functionHeadRange,
  getFunctionNameWithKind,
  isFunction,
  isLogicalAssignmentOperator,
  type FunctionNode,
} from 'tslint-ng/ast';
import { limitKeys, limitOf } from '../shared/options/limits.ts';

type Unit = FunctionNode | TSESTree.StaticBlock | TSESTree.PropertyDefinition | TSESTree.AccessorProperty;

const UNITS =
  'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression, StaticBlock, PropertyDefinition, AccessorProperty';
const BRANCHES =
  'AssignmentPattern, CatchClause, ConditionalExpression, DoWhileStatement, ForInStatement, ForOfStatement, ForStatement, IfStatement, LogicalExpression, WhileStatement';

/** A field's key and decorators run with the code around its class. */
function codeOf(unit: Unit): TSESTree.Node | null {
  return 'value' in unit ? unit.value : unit;
}

function describe(unit: Unit, source: Source): { name: string; range: Range } {
  if (unit.type === 'StaticBlock') return { name: 'static block', range: source.firstToken(unit).range };
  if (!isFunction(unit)) return { name: 'field initializer', range: unit.value!.range };
  return { name: getFunctionNameWithKind(unit), range: functionHeadRange(unit, source, { includeDecorators: true }) };
}

export default defineRule({
  name: 'complexity',
  summary: 'Finds functions with too many branches.',
  why: 'Each branch is one more path to understand and to test. The count starts at 1 and goes up for each `if`, loop, `case`, `catch`, `?:`, `?.`, logical operator and default value. Static blocks and field initializers are counted on their own.',
  examples: {
    bad: [{ code: 'const label = (user) => user?.name ?? user?.email;', options: [3] }],
    good: [{ code: 'const label = (user) => user.name ?? user.email;', options: [3] }],
  },
  options: [
    option
      .anyOf(
        option.integer(),
        option.object({
          ...limitKeys(20),
          variant: option
            .choice(['classic', 'modified'])
            .default('classic')
            .describe('With `modified`, a `switch` counts once, however many cases it has.'),
        }),
      )
      .default(20)
      .describe('The highest complexity allowed, as a number or in an object.'),
  ],
  messages: {
    tooComplex: 'This {{name}} has a complexity of {{complexity}}, and the limit is {{max}}. Split it up.',
  },
  visit({ source, options: [setting], report }) {
    const max = limitOf(setting);
    const countsSwitchOnce = typeof setting === 'object' && setting.variant === 'modified';
    const open: { code: TSESTree.Node; complexity: number }[] = [];

    function count(node: TSESTree.Node, branches: number = 1): void {
      const unit = open.findLast(({ code }) => contains(code, node));
      if (unit) unit.complexity += branches;
    }

    return {
      [UNITS](unit: Unit) {
        const code = codeOf(unit);
        if (code) open.push({ code, complexity: 1 });
      },
      [`${UNITS}:exit`](unit: Unit) {
        if (!codeOf(unit)) return;
        const { complexity } = open.pop()!;
        if (complexity <= max) return;
        const { name, range } = describe(unit, source);
        report({ range, messageId: 'tooComplex', data: { name, complexity, max } });
      },
      [BRANCHES]: (node: TSESTree.Node) => count(node),
      'CallExpression, MemberExpression'(node: TSESTree.CallExpression | TSESTree.MemberExpression) {
        if (node.optional) count(node);
      },
      AssignmentExpression(node) {
        if (isLogicalAssignmentOperator(node.operator)) count(node);
      },
      SwitchStatement(node) {
        count(node, countsSwitchOnce ? 1 : node.cases.filter(({ test }) => test).length);
      },
    };
  },
});
