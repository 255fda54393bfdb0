import { defineRule, option, type Fix, type Source, type TSESTree } from 'tslint-ng';
import { getPropertyName, isStatementListParent, needsPrecedingSemicolon, skipTypeWrappers } from 'tslint-ng/ast';
import { isGlobalNamed } from '../shared/variables/built-in-names.ts';
import { continuesExpression } from '../shared/edits/continuation.ts';

/** Gives nothing unless the access is called in a statement that can go without joining its neighbours. */
function removeCall(access: TSESTree.MemberExpression, source: Source): Fix {
  return (edit) => {
    const call = access.parent;
    if (call.type !== 'CallExpression' || call.callee !== access) return undefined;
    const statement = call.parent;
    if (statement.type !== 'ExpressionStatement' || !isStatementListParent(statement.parent)) return undefined;
    const joinsNeighbours =
      needsPrecedingSemicolon(statement, source) && continuesExpression(source.tokenAfter(statement));
    return joinsNeighbours ? undefined : edit.remove(statement);
  };
}

export default defineRule({
  name: 'no-console',
  summary: 'Finds uses of the methods of `console`.',
  why: 'Console output is often left over from debugging, and can show users what they should not see. Use a logger, or remove the call.',
  examples: {
    bad: ["console.log('order', order);"],
    good: [
      "logger.debug('order', order);",
      { code: "console.error('Payment failed');", options: [{ allow: ['error'] }] },
    ],
  },
  options: [
    option.object({
      allow: option.list(option.string(), 1).describe('The methods that may be used, such as `error`.'),
    }),
  ],
  messages: {
    console: 'This project does not write to the console. Use a logger, or remove this.',
    remove: 'Remove the call.',
  },
  visit: ({ source, scopes, options: [{ allow }], report }) => ({
    MemberExpression(node) {
      if (!isGlobalNamed(skipTypeWrappers(node.object), 'console', scopes)) return;
      if (allow?.includes(getPropertyName(node) ?? '')) return;
      report({ node, messageId: 'console', suggestions: [{ messageId: 'remove', fix: removeCall(node, source) }] });
    },
  }),
});
