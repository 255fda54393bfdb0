import { defineRule, type NodeOf } from 'tslint-ng';
import { stringValueOf } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-script-url',
  summary: 'Finds `javascript:` URLs.',
  why: 'The browser runs such a URL as code, as `eval` does, and a content security policy blocks it.',
  examples: { bad: ["link.href = 'javascript:save()';"], good: ["link.addEventListener('click', save);"] },
  messages: { script: 'A `javascript:` URL runs text as code. Use an event handler.' },
  visit: ({ report }) => ({
    'Literal, TemplateLiteral'(node: NodeOf<'Literal' | 'TemplateLiteral'>) {
      if (node.parent.type === 'TaggedTemplateExpression' || !/^javascript:/iu.test(stringValueOf(node) ?? '')) return;
      report({ node, messageId: 'script' });
    },
  }),
});
