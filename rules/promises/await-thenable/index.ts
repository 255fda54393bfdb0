import { defineRule, option, TypeFlags, type Suggestion, type TSESTree, type Type, type Types } from 'tslint-ng';
import { everyOf, filterOf, someOf } from '../../shared/concurrency.ts';
import { removeKeyword, removePrefixOperator } from '../../shared/edits/prefix-operators.ts';
import { loopHeadRange } from '../../shared/edits/ranges.ts';
import { mayNeedAwait } from '../shared/awaitable.ts';
import { mayHaveSymbolMethod } from '../shared/well-known-symbols.ts';
import { calleeThatMayBe, isPromiseStatic } from '../shared/static-calls.ts';
import { itemTypesOf } from './items.ts';

const COMBINATORS = ['all', 'allSettled', 'any', 'race'];

async function isPlainValue(type: Type, types: Types): Promise<boolean> {
  return !(await mayNeedAwait(type, types));
}

async function holdsOnlyPlainValues(iterable: TSESTree.Node, types: Types): Promise<boolean> {
  const items = await itemTypesOf(await types.of(iterable), types);
  return items.length > 0 && everyOf(items, (item) => isPlainValue(item, types));
}

async function mayHoldPlainValue(iterable: TSESTree.Node, types: Types): Promise<boolean> {
  return someOf(await itemTypesOf(await types.of(iterable), types), async (item) =>
    types.some(await types.constrained(item), (member) => isPlainValue(member, types)),
  );
}

/** The parts of a combinator's argument that give it values which are no promises. */
async function findPlainValues(input: TSESTree.Node, allowMixed: boolean, types: Types): Promise<TSESTree.Node[]> {
  if (input.type !== 'ArrayExpression') {
    return (await (allowMixed ? holdsOnlyPlainValues : mayHoldPlainValue)(input, types)) ? [input] : [];
  }
  const elements = input.elements.filter((element) => element !== null);
  const plain = await filterOf(elements, async (element) =>
    element.type === 'SpreadElement'
      ? holdsOnlyPlainValues(element.argument, types)
      : isPlainValue(await types.of(element), types),
  );
  return allowMixed && plain.length < elements.length ? [] : plain;
}

export default defineRule({
  name: 'await-thenable',
  summary: 'Finds `await`, `for await`, `await using` and `Promise.all` used on values that are not asynchronous.',
  why: 'Awaiting a plain value waits for nothing. It often means that a call is missing, or that a function is not as asynchronous as its caller believes.',
  examples: {
    bad: ['const load = async () => 1;\nawait load;', 'await Promise.all([1, Promise.resolve(2)]);'],
    good: ['const load = async () => 1;\nawait load();'],
  },
  presets: { recommended: true },
  needsTypes: true,
  options: [
    option.object({
      allowMixedPromiseArrays: option
        .boolean()
        .default(false)
        .describe('Allow plain values in `Promise.all` and its kin, as long as some item may be a promise.'),
    }),
  ],
  messages: {
    notThenable: 'This value is never a promise, so `await` has nothing to wait for. Remove it, or await a promise.',
    notAsyncIterable: 'This value is not an async iterable. Use a plain `for…of` loop.',
    notAsyncDisposable: 'This value has no `Symbol.asyncDispose` method. Use a plain `using`.',
    plainInput: 'This gives the promise combinator a value that is not a promise. Pass it promises only.',
    removeAwait: 'Remove `await`.',
  },
  visit(context) {
    const { source, types, report } = context;
    const [{ allowMixedPromiseArrays }] = context.options;
    async function lacks(node: TSESTree.Node, symbolName: string): Promise<boolean> {
      const type = await types.of(node);
      return !type.is(TypeFlags.Any) && !(await mayHaveSymbolMethod(type, symbolName, types));
    }

    function removeAwaitFrom(statement: TSESTree.Node): Suggestion<'removeAwait'> {
      return { messageId: 'removeAwait', fix: () => removeKeyword(source.firstToken(statement, 'await'), source) };
    }

    async function checkLoop(loop: TSESTree.ForOfStatement): Promise<void> {
      if (!(await lacks(loop.right, 'asyncIterator'))) return;
      report({
        range: loopHeadRange(loop, source),
        messageId: 'notAsyncIterable',
        suggestions: [removeAwaitFrom(loop)],
      });
    }

    async function checkResource({ init, parent }: TSESTree.VariableDeclarator): Promise<void> {
      if (!init || !(await lacks(init, 'asyncDispose'))) return;
      const suggestions = parent.declarations.length === 1 ? [removeAwaitFrom(parent)] : [];
      report({ node: init, messageId: 'notAsyncDisposable', suggestions });
    }

    async function checkCombinator(callee: TSESTree.MemberExpression, input: TSESTree.Node): Promise<void> {
      if (!(await isPromiseStatic(callee, COMBINATORS, context))) return;
      for (const node of await findPlainValues(input, allowMixedPromiseArrays, types)) {
        report({ node, messageId: 'plainInput' });
      }
    }

    return {
      async AwaitExpression(node) {
        if (await mayNeedAwait(await types.of(node.argument), types)) return;
        report({
          node,
          messageId: 'notThenable',
          suggestions: [{ messageId: 'removeAwait', fix: () => removePrefixOperator(node, source) }],
        });
      },
      ForOfStatement: (node) => (node.await ? checkLoop(node) : undefined),
      VariableDeclarator: (node) => (node.parent.kind === 'await using' ? checkResource(node) : undefined),
      CallExpression(node) {
        const callee = calleeThatMayBe(node, COMBINATORS);
        return callee && node.arguments[0] && checkCombinator(callee, node.arguments[0]);
      },
    };
  },
});
