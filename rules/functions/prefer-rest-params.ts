import { defineRule } from 'tslint-ng';
import { outermostWrapper } from 'tslint-ng/ast';

export default defineRule({
  name: 'prefer-rest-params',
  summary: 'Finds uses of `arguments` that a rest parameter can replace.',
  why: '`arguments` is no array, has no useful type, and does not show in the signature. A rest parameter has none of these faults. Reading `arguments.length` is allowed.',
  examples: {
    bad: ['function log() {\n  console.log(...arguments);\n}'],
    good: ['function log(...values) {\n  console.log(...values);\n}'],
  },
  presets: { 'in-typescript': 'on' },
  messages: { useRest: '`arguments` hides what the function takes. Declare a rest parameter, such as `...args`.' },
  visit({ source, scopes, report }) {
    if (!source.text.includes('arguments')) return {};
    return {
      Identifier(node) {
        if (node.name !== 'arguments') return;
        const { parent } = outermostWrapper(node);
        if (parent?.type === 'MemberExpression' && !parent.computed) return;
        if (parent?.type === 'Property' && parent.value !== node && !parent.computed) return;
        const variable = scopes.referenceOf(node)?.resolved;
        if (variable?.scope.type === 'function' && variable.defs.length === 0) report({ node, messageId: 'useRest' });
      },
    };
  },
});
