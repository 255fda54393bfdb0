import { defineRule, option, type TSESTree } from 'tslint-ng';
import { getPropertyName, isLogicalAssignmentOperator, isSameReference, skipChain } from 'tslint-ng/ast';

type Pair = [target: TSESTree.Node, value: TSESTree.Node];

function* pairElements(pattern: TSESTree.ArrayPattern, { elements }: TSESTree.ArrayExpression): Generator<Pair> {
  for (const [index, target] of pattern.elements.entries()) {
    const value = elements[index];
    if (value?.type === 'SpreadElement') {
      if (target?.type === 'RestElement' && index === elements.length - 1) yield [target.argument, value.argument];
      // A spread leaves the positions after it unknown.
      return;
    }
    if (target && value) yield [target, value];
  }
}

function* pairProperties(pattern: TSESTree.ObjectPattern, object: TSESTree.ObjectExpression): Generator<Pair> {
  const values = new Map<string | null, TSESTree.Node>();
  for (const property of object.properties) {
    // A spread may overwrite any property before it.
    if (property.type === 'SpreadElement') values.clear();
    else values.set(getPropertyName(property), property.value);
  }
  for (const property of pattern.properties) {
    const name = getPropertyName(property);
    const value = name === null ? undefined : values.get(name);
    if (property.type === 'Property' && value) yield [property.value, value];
  }
}

export default defineRule({
  name: 'no-self-assign',
  summary: 'Finds a variable or a property that is assigned its own value.',
  why: 'Such an assignment changes nothing, so one of its sides is probably misspelt.',
  examples: {
    bad: ['width = width;', '[left, right] = [left, top];'],
    good: ['this.width = width;', '[left, right] = [right, left];'],
  },
  presets: { 'js-recommended': true },
  options: [option.object({ props: option.boolean().default(true).describe('Also report `a.b = a.b`.') })],
  messages: { self: '`{{name}}` is assigned to itself, which changes nothing. Correct one side, or remove it.' },
  visit({ source, options: [{ props }], report }) {
    function check(target: TSESTree.Node, value: TSESTree.Node): void {
      const { type } = target;
      if (type === 'Identifier' || (props && type === 'MemberExpression')) {
        if (skipChain(value).type !== type || !isSameReference(target, value)) return;
        report({ node: value, messageId: 'self', data: { name: source.textOf(value) } });
      } else if (type === 'ArrayPattern' && value.type === 'ArrayExpression') {
        for (const pair of pairElements(target, value)) check(...pair);
      } else if (type === 'ObjectPattern' && value.type === 'ObjectExpression') {
        for (const pair of pairProperties(target, value)) check(...pair);
      }
    }
    return {
      AssignmentExpression({ operator, left, right }) {
        if (operator === '=' || isLogicalAssignmentOperator(operator)) check(left, right);
      },
    };
  },
});
