import { defineRule, option, type TSESTree, type Variable } from 'tslint-ng';
import { isMutated, isTypeWrapper, passesValueOn, type FunctionNode } from 'tslint-ng/ast';
import { regexFrom } from '../shared/options/patterns.ts';
import { reportReassignments } from './shared/reassignments.ts';

/** Whether a property is changed on the value, or on something that is reached from it. */
function leadsToMutation(value: TSESTree.Node): boolean {
  for (let node = value; leadsToParent(node); node = node.parent!) {
    if (node.parent?.type === 'MemberExpression' && isMutated(node.parent)) return true;
  }
  return false;
}

function leadsToParent(node: TSESTree.Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node;
    case 'CallExpression':
      return parent.callee === node;
    case 'AwaitExpression':
    case 'ChainExpression':
      return true;
    default:
      return passesValueOn(node) || isTypeWrapper(parent);
  }
}

export default defineRule({
  name: 'no-param-reassign',
  summary: 'Finds assignments to parameters, and optionally to their properties.',
  why: "A parameter that keeps its value always means what the caller passed. Changing one of its properties also changes the caller's object.",
  examples: {
    bad: [
      'function slug(title) {\n  title = title.trim();\n  return title;\n}',
      { code: 'function close(order) {\n  order.isOpen = false;\n}', options: [{ props: true }] },
    ],
    good: ['function slug(title) {\n  const trimmed = title.trim();\n  return trimmed;\n}'],
  },
  options: [
    option.object({
      props: option.boolean().default(false).describe("Also report changes to a parameter's properties."),
      ignorePropertyModificationsFor: option
        .list(option.string())
        .default([])
        .describe('With `props`, parameters whose properties may change.'),
      ignorePropertyModificationsForRegex: option
        .list(option.pattern())
        .default([])
        .describe('With `props`, patterns for the names of parameters whose properties may change.'),
    }),
  ],
  messages: {
    reassigned: 'This overwrites the parameter `{{name}}`. Use a new variable.',
    declared: '`{{name}}` is declared here.',
    mutated: 'This changes an object that the caller passed as `{{name}}`. Change a copy.',
  },
  visit(context) {
    const { scopes, report } = context;
    const [{ props, ignorePropertyModificationsFor: names, ignorePropertyModificationsForRegex: patterns }] =
      context.options;

    function checkProperties({ name, defs, references }: Variable): void {
      if (!defs.some(({ type }) => type === 'Parameter')) return;
      if (names.includes(name) || patterns.some((pattern) => regexFrom(pattern).test(name))) return;
      for (const { identifier } of references) {
        if (leadsToMutation(identifier)) report({ node: identifier, messageId: 'mutated', data: { name } });
      }
    }

    return {
      'FunctionDeclaration, FunctionExpression, ArrowFunctionExpression'(node: FunctionNode) {
        if (node.params.length === 0) return;
        reportReassignments(node, 'Parameter', context);
        if (props) scopes.declaredBy(node).forEach(checkProperties);
      },
    };
  },
});
