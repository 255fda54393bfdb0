import { defineRule, option, type Scopes, type TSESTree, type Types } from 'tslint-ng';
import { isFunction } from 'tslint-ng/ast';
import { rejectionHandlingOf } from '../shared/syntax/rejection-handlers.ts';
import { thrownValueOptions, isAllowedAsError } from '../shared/types/thrown-values.ts';

/** Whether the node names the parameter of a `catch` clause or of a promise's rejection handler. */
async function isCaughtValue(node: TSESTree.Node, scopes: Scopes, types: Types): Promise<boolean> {
  const definition = node.type === 'Identifier' ? scopes.referenceOf(node)?.resolved?.defs[0] : undefined;
  if (!definition) return false;
  const { node: owner, name } = definition;
  if (owner.type === 'CatchClause') return true;
  if (!isFunction(owner) || owner.params[0] !== name || owner.parent.type !== 'CallExpression') return false;
  const handling = rejectionHandlingOf(owner.parent, scopes);
  return handling?.handler === owner && types.mayBeThenable(await types.of(handling.promise));
}

export default defineRule({
  name: 'only-throw-error',
  summary: 'Finds thrown values that are not an `Error`.',
  why: 'Only an `Error` carries a stack trace, and most `catch` clauses expect its `message`. Throw an `Error`, and put other details in its `cause`.',
  examples: {
    bad: ["throw 'not found';", 'throw { status: 404 };'],
    good: ["throw new Error('not found', { cause: { status: 404 } });"],
  },
  presets: { recommended: true },
  needsTypes: true,
  options: [
    option.object({
      ...thrownValueOptions(true),
      allowRethrowing: option.boolean().default(true).describe('Allow throwing a caught value again, whatever it is.'),
    }),
  ],
  messages: {
    notAnError: 'This value may not be an `Error`, so it may carry no stack trace. Throw an `Error`.',
  },
  visit: ({ scopes, types, options: [options], report }) => ({
    async ThrowStatement({ argument }) {
      if (await isAllowedAsError(await types.of(argument), options, types)) return;
      if (options.allowRethrowing && (await isCaughtValue(argument, scopes, types))) return;
      report({ node: argument, messageId: 'notAnError' });
    },
  }),
});
