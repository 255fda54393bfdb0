import { defineRule, option, perType, specifierOption, TypeFlags } from 'tslint-ng';
import type { Fix, Source, Suggestion, TSESTree, Type, Types } from 'tslint-ng';
import { isFunction, isParenthesized, Precedence, precedenceOf, skipChain } from 'tslint-ng/ast';
import { everyOf, firstOf, someOf } from '../shared/concurrency.ts';
import { callOfMethod } from '../shared/syntax/method-calls.ts';
import { rejectionHandlingOf } from '../shared/syntax/rejection-handlers.ts';
import { isArrayOrTuple } from '../shared/types/type-kinds.ts';

type Problem = 'floating' | 'floatingArray' | 'uselessHandler';

const NEVER_FLOATS = TypeFlags.Primitive | TypeFlags.AnyOrUnknown | TypeFlags.Never;

const mayBePromise = perType(async (type, types) =>
  types.some(await types.apparent(type), (member) => types.isBuiltin(member, 'Promise')),
);

/** A `then` that takes no second callback has no rejection to lose. */
const mayBeRejectingThenable = perType(async (type, types) =>
  types.some(await types.apparent(type), async (member) => {
    const then = await types.propertyTypeOf(member, 'then');
    return someOf(then ? await types.allCallSignaturesOf(then) : [], (signature) =>
      everyOf([0, 1], (index) => types.takesCallback(signature, index)),
    );
  }),
);

const elementTypesOf = perType(async (type: Type, types: Types) => {
  const elements = (await types.unionMembers(await types.constrained(type))).map(async (member) =>
    (await isArrayOrTuple(member, types)) ? types.typeArgumentsOf(member) : [],
  );
  return (await Promise.all(elements)).flat();
});

function prefixWith(keyword: string, expression: TSESTree.Expression, source: Source): Fix {
  return (edit) => {
    if (expression.type === 'UnaryExpression') return edit.replace(source.firstToken(expression), keyword);
    return isParenthesized(expression, source) || precedenceOf(expression, source) > Precedence.Unary
      ? edit.insertBefore(source.outerRange(expression), `${keyword} `)
      : edit.wrap(expression, `${keyword} (`, ')');
  };
}

export default defineRule({
  name: 'no-floating-promises',
  summary: 'Finds promises that nothing awaits, returns or handles.',
  why: 'The code after a floating promise runs before its work is done, and a rejection is lost or ends the process. Await the promise, return it, or end it with `.catch`. `void` marks one that is left alone on purpose.',
  examples: {
    bad: ['async function save() {}\nsave();', '[1, 2].map(async (id) => id);'],
    good: ['async function save() {}\nawait save();', 'async function save() {}\nsave().catch(() => {});'],
  },
  presets: { recommended: true },
  needsTypes: true,
  options: [
    option.object({
      allowForKnownSafeCalls: option
        .list(specifierOption)
        .default([])
        .describe('Functions whose promises need no handling.'),
      allowForKnownSafePromises: option
        .list(specifierOption)
        .default([])
        .describe('Types of promise that need no handling.'),
      checkThenables: option
        .boolean()
        .default(false)
        .describe('Also check objects that are not a `Promise` but have a `then` method with two callbacks.'),
      ignoreIIFE: option.boolean().default(false).describe('Allow a function that is called where it is written.'),
      ignoreVoid: option.boolean().default(true).describe('Allow a promise that is discarded with `void`.'),
    }),
  ],
  messages: {
    floating: 'Nothing waits for this promise, so a rejection goes unnoticed. Await it or add `.catch`.',
    floatingArray: 'Nothing waits for the promises in this array. Await them with `Promise.all`.',
    uselessHandler: 'The rejection handler may not be a function, so a rejection can go unnoticed. Pass a function.',
    addAwait: 'Add `await`.',
    addVoid: 'Mark the promise as ignored with `void`.',
  },
  visit({ source, scopes, types, options: [options], report }) {
    async function needsHandling(type: Type): Promise<boolean> {
      const mayReject =
        (await mayBePromise(type, types)) || (options.checkThenables && (await mayBeRejectingThenable(type, types)));
      return mayReject && !(await types.matches(type, options.allowForKnownSafePromises));
    }

    async function problemIn(expression: TSESTree.Expression): Promise<Problem | undefined> {
      const node = skipChain(expression);
      if (node.type === 'AssignmentExpression') return undefined;
      if (node.type === 'SequenceExpression') return firstOf(node.expressions, problemIn);
      if (node.type === 'UnaryExpression') {
        return node.operator === 'void' && !options.ignoreVoid ? problemIn(node.argument) : undefined;
      }
      const type = await types.of(node);
      if (type.is(NEVER_FLOATS)) return undefined;
      const [elements, isPromise] = await Promise.all([elementTypesOf(type, types), needsHandling(type)]);
      if (await someOf(elements, needsHandling)) return 'floatingArray';
      if (!isPromise) return undefined;
      switch (node.type) {
        case 'AwaitExpression':
          return undefined;
        case 'CallExpression':
          return problemInCall(node);
        case 'ConditionalExpression':
          return firstOf([node.consequent, node.alternate], problemIn);
        case 'LogicalExpression':
          return firstOf([node.left, node.right], problemIn);
        default:
          return 'floating';
      }
    }

    async function problemInCall(call: TSESTree.CallExpression): Promise<Problem | undefined> {
      const cleanUp = callOfMethod(call, ['finally'], scopes);
      if (cleanUp) return problemIn(cleanUp.receiver);
      const handler = rejectionHandlingOf(call, scopes)?.handler;
      if (!handler) return 'floating';
      const isCallable = isFunction(handler) || (await types.callSignaturesOf(await types.of(handler))).length > 0;
      return isCallable ? undefined : 'uselessHandler';
    }

    async function isAllowedCall(node: TSESTree.Node): Promise<boolean> {
      if (node.type !== 'CallExpression') return false;
      if (options.ignoreIIFE && isFunction(node.callee)) return true;
      const safeCalls = options.allowForKnownSafeCalls;
      if (safeCalls.length === 0) return false;
      return (
        (await types.valueMatches(node.callee, safeCalls)) || types.matches(await types.of(node.callee), safeCalls)
      );
    }

    async function check(expression: TSESTree.Expression, place: TSESTree.Node): Promise<void> {
      const messageId = await problemIn(expression);
      if (!messageId || (await isAllowedCall(skipChain(expression)))) return;
      const suggestions: Suggestion<'addAwait' | 'addVoid'>[] = [];
      if (messageId !== 'floatingArray') {
        if (options.ignoreVoid) suggestions.push({ messageId: 'addVoid', fix: prefixWith('void', expression, source) });
        suggestions.push({ messageId: 'addAwait', fix: prefixWith('await', expression, source) });
      }
      report({ node: place, messageId, suggestions });
    }

    return {
      ExpressionStatement: (node) => check(node.expression, node),
      ArrowFunctionExpression: ({ body }) => (body.type === 'UnaryExpression' ? check(body, body) : undefined),
    };
  },
});
