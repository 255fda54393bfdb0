import { defineRule } from 'tslint-ng';
import { isIdentifier, skipTypeWrappers } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-useless-catch',
  summary: 'Finds `catch` clauses that only throw the error again.',
  why: 'Such a clause changes nothing, yet looks like error handling. Remove it, or handle the error in it.',
  examples: {
    bad: ['try {\n  save();\n} catch (error) {\n  throw error;\n}'],
    good: ['try {\n  save();\n} catch (error) {\n  rollBack();\n  throw error;\n}'],
  },
  presets: { 'js-recommended': true },
  messages: {
    uselessClause: 'This `catch` only throws the error again. Remove it and keep the `finally`.',
    uselessTry: 'The `catch` of this `try` only throws the error again. Keep just the code in the `try` block.',
  },
  visit: ({ report }) => ({
    CatchClause(node) {
      const [first] = node.body.body;
      if (!isIdentifier(node.param) || first?.type !== 'ThrowStatement') return;
      const thrown = skipTypeWrappers(first.argument);
      if (!isIdentifier(thrown) || thrown.name !== node.param.name) return;
      if (node.parent.finalizer) report({ node, messageId: 'uselessClause' });
      else report({ node: node.parent, messageId: 'uselessTry' });
    },
  }),
});
