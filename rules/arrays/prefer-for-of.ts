import { defineRule, type Source, type TSESTree } from 'tslint-ng';
import { contains, isLiteralOf, isMutated } from 'tslint-ng/ast';
import { isAddition } from '../shared/syntax/additions.ts';

function isNamed(node: TSESTree.Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
}

/** The `i` of `let i = 0`. */
function counterOf(init: TSESTree.Node | null): string | undefined {
  if (init?.type !== 'VariableDeclaration' || init.kind === 'const' || init.declarations.length > 1) return undefined;
  const [{ id, init: start }] = init.declarations;
  return id.type === 'Identifier' && isLiteralOf(start, 0) ? id.name : undefined;
}

/** The `list` of `i < list.length`. */
function listOf(test: TSESTree.Node | null, counter: string): TSESTree.Node | undefined {
  if (test?.type !== 'BinaryExpression' || test.operator !== '<' || !isNamed(test.left, counter)) return undefined;
  const { right } = test;
  const isLength = right.type === 'MemberExpression' && !right.computed && isNamed(right.property, 'length');
  return isLength ? right.object : undefined;
}

function addsOne(update: TSESTree.Node | null, counter: string): boolean {
  if (update?.type === 'UpdateExpression') return update.operator === '++' && isNamed(update.argument, counter);
  if (update?.type !== 'AssignmentExpression' || !isNamed(update.left, counter)) return false;
  const { operator, right: value } = update;
  if (operator === '+=') return isLiteralOf(value, 1);
  if (operator !== '=' || !isAddition(value)) return false;
  const operands = [value.left, value.right];
  return operands.some((operand) => isNamed(operand, counter)) && operands.some((operand) => isLiteralOf(operand, 1));
}

function onlyReadsItem(index: TSESTree.Node, list: TSESTree.Node, source: Source): boolean {
  const access = index.parent;
  if (access?.type !== 'MemberExpression' || access.property !== index) return false;
  if (isMutated(access)) return false;
  return access.object.type !== 'ThisExpression' && source.textOf(access.object) === source.textOf(list);
}

export default defineRule({
  name: 'prefer-for-of',
  summary: 'Finds `for` loops whose index serves only to read the items of an array.',
  why: '`for…of` says the same with no index to get wrong.',
  examples: {
    bad: ['for (let i = 0; i < orders.length; i++) ship(orders[i]);'],
    good: ['for (const order of orders) ship(order);', 'for (let i = 0; i < orders.length; i++) ship(orders[i], i);'],
  },
  presets: { stylistic: true },
  messages: { indexOnly: '`{{counter}}` is used only to read each item in turn. Use `for…of`.' },
  visit: ({ source, scopes, report }) => ({
    ForStatement(node) {
      const counter = counterOf(node.init);
      const list = counter && addsOne(node.update, counter) && listOf(node.test, counter);
      if (!list) return;
      const isIndexOnly = scopes
        .declaredBy(node.init!)[0]!
        .references.every(
          ({ identifier }) => !contains(node.body, identifier) || onlyReadsItem(identifier, list, source),
        );
      if (isIndexOnly) report({ node, messageId: 'indexOnly', data: { counter } });
    },
  }),
});
