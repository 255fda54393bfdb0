import { defineRule, option, type TSESTree, type Visitors } from 'tslint-ng';
import { isPlainData } from '../../shared/syntax/possible-values.ts';
import { visitCalls } from './calls.ts';
import { visitConditions } from './conditions.ts';
import { visitInheritance } from './inheritance.ts';
import { conditionalOptions, messages, voidReturnOptions } from './options.ts';
import type { RuleContext, VoidReturnOptions } from './options.ts';
import { visitValues } from './values.ts';

const EVERY_VOID_RETURN: VoidReturnOptions = {
  arguments: true,
  attributes: true,
  inheritedMethods: true,
  properties: true,
  returns: true,
  variables: true,
};

function visitSpreads({ types, report }: RuleContext): Visitors {
  async function check(node: TSESTree.Node): Promise<void> {
    if (await types.mayBeThenable(await types.of(node))) report({ node, messageId: 'spread' });
  }
  return { SpreadElement: ({ argument }) => (isPlainData(argument) ? undefined : check(argument)) };
}

export default defineRule({
  name: 'no-misused-promises',
  summary: 'Finds promises in conditions and spreads, and async functions where a `void` callback is expected.',
  why: 'The compiler accepts all of these, but none waits for the promise. A condition is always true, a spread adds nothing, and the caller of a `void` callback neither waits for it nor sees it fail.',
  examples: {
    bad: [
      'const isReady = async () => false;\nif (isReady()) start();',
      '[1, 2].forEach(async (id) => {\n  await save(id);\n});',
    ],
    good: [
      'const isReady = async () => false;\nif (await isReady()) start();',
      'for (const id of [1, 2]) await save(id);',
    ],
  },
  presets: { recommended: true },
  needsTypes: true,
  options: [
    option.object({
      checksConditionals: option
        .anyOf(option.boolean(), conditionalOptions)
        .default(true)
        .describe('Check conditions, and the predicates of array methods such as `filter`.'),
      checksSpreads: option.boolean().default(true).describe('Check what is spread with `...`.'),
      checksVoidReturn: option
        .anyOf(option.boolean(), voidReturnOptions)
        .default(true)
        .describe('Check functions that return a promise where `void` is expected. An object picks the places.'),
    }),
  ],
  messages,
  visit(context) {
    const [{ checksConditionals, checksSpreads, checksVoidReturn }] = context.options;
    const flagUnions = typeof checksConditionals === 'object' ? checksConditionals.flagUnions : 'none';
    const voidReturns = checksVoidReturn === true ? EVERY_VOID_RETURN : checksVoidReturn;
    const inCalls = { predicates: checksConditionals !== false, voidCallbacks: voidReturns && voidReturns.arguments };
    return {
      ...(checksConditionals && visitConditions(context, flagUnions)),
      ...(checksSpreads && visitSpreads(context)),
      ...((inCalls.predicates || inCalls.voidCallbacks) && visitCalls(context, inCalls)),
      ...(voidReturns && visitValues(context, voidReturns)),
      ...(voidReturns && voidReturns.inheritedMethods && visitInheritance(context)),
    };
  },
});
