import { defineRule } from 'tslint-ng';
import { isMemberAccess } from 'tslint-ng/ast';

const PROPERTIES = ['callee', 'caller'];

export default defineRule({
  name: 'no-caller',
  summary: 'Finds `arguments.callee` and `arguments.caller`.',
  why: '`arguments.callee` throws in strict mode, and so in every module, and `arguments.caller` no longer exists. To call itself, a function can use its name.',
  examples: {
    bad: ['setTimeout(function () {\n  setTimeout(arguments.callee);\n});'],
    good: ['setTimeout(function poll() {\n  setTimeout(poll);\n});'],
  },
  messages: { obsolete: '`{{text}}` does not work in strict mode. Refer to the function by name.' },
  visit: ({ source, report }) => ({
    MemberExpression(node) {
      if (node.computed || !isMemberAccess(node, 'arguments', PROPERTIES)) return;
      report({ node, messageId: 'obsolete', data: { text: source.textOf(node) } });
    },
  }),
});
