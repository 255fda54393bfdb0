import { defineRule, option, TypeFlags, type Range, type Source, type TSESTree, type Types } from 'tslint-ng';
import { isConstructor, isFunction, isUndefined, type FunctionNode } from 'tslint-ng/ast';
import { addToGroup } from '../shared/collections.ts';
import { someOf } from '../shared/concurrency.ts';
import { returnTypesOf } from '../shared/types/signatures.ts';
import { judgesBySyntax, syntaxModeOption } from '../shared/options/syntax-mode.ts';

async function mayReturnVoid(node: FunctionNode, types: Types): Promise<boolean> {
  return someOf(await returnTypesOf(await types.of(node), types), async (type) => {
    const value = node.async ? await types.awaited(type) : type;
    return value !== undefined && types.includes(value, TypeFlags.Void);
  });
}

/** A constructor that runs off its end gives `this`. A function with a capitalized name is taken for one. */
function isConstructorLike({ id, parent }: FunctionNode): boolean {
  return isConstructor(parent) || /^\p{Lu}/u.test(id?.name ?? '');
}

function nameRange(node: FunctionNode, source: Source): Range {
  if (node.type === 'ArrowFunctionExpression') return source.tokenBefore(node.body, '=>').range;
  const { parent } = node;
  if (parent.type === 'MethodDefinition' || (parent.type === 'Property' && parent.method)) return parent.key.range;
  return (node.id ?? source.firstToken(node)).range;
}

export default defineRule({
  name: 'consistent-return',
  summary: 'Finds functions that return a value on some paths and nothing on others.',
  why: 'The path without a value is often a forgotten case. Where `undefined` is meant, write `return undefined`. A bare `return` is always allowed in a function that returns `void`, or an async one that returns `Promise<void>`.',
  examples: {
    bad: ['function half(size: number) {\n  if (size > 0) return size / 2;\n}'],
    good: ['function half(size: number) {\n  if (size > 0) return size / 2;\n  return undefined;\n}'],
  },
  presets: { all: true },
  needsTypes: true,
  options: [
    option.object({
      ...syntaxModeOption,
      treatUndefinedAsUnspecified: option
        .boolean()
        .default(false)
        .describe('Count returning `undefined` as returning nothing.'),
    }),
  ],
  messages: {
    missingValue: 'This returns nothing, but an earlier `return` gives a value. Return one here too.',
    unexpectedValue: 'This returns a value, but an earlier `return` gives none. Make them agree.',
    missingReturn: 'This function returns a value on some paths, but can also reach its end. Return a value there.',
    first: 'The earlier `return` is here.',
  },
  visit({ source, flow, types, options: [settings], report }) {
    const usesTypes = !judgesBySyntax(settings, source);
    const returnsByFunction = new Map<FunctionNode, TSESTree.ReturnStatement[]>();

    async function givesValue({ argument }: TSESTree.ReturnStatement): Promise<boolean> {
      if (!argument || !settings.treatUndefinedAsUnspecified) return argument !== null;
      return !isUndefined(argument) && !(usesTypes && (await types.of(argument)).is(TypeFlags.Undefined));
    }

    async function check(node: FunctionNode, all: readonly TSESTree.ReturnStatement[]): Promise<void> {
      const withArgument = all.filter(({ argument }) => argument);
      if (withArgument.length === 0) return;
      const fallsOffEnd = !isConstructorLike(node) && flow.canComplete(node.body);
      if (all.length === 1 && !fallsOffEnd) return;
      const allowsBare = usesTypes && withArgument.length < all.length && (await mayReturnVoid(node, types));
      const returns = allowsBare ? withArgument : all;
      const values = await Promise.all(returns.map(givesValue));
      const messageId = values[0] ? 'missingValue' : 'unexpectedValue';
      for (const statement of returns.filter((_, index) => values[index] !== values[0])) {
        report({ node: statement, messageId, related: [{ node: returns[0]!, messageId: 'first' }] });
      }
      if (values[0] && fallsOffEnd) report({ range: nameRange(node, source), messageId: 'missingReturn' });
    }

    return {
      ReturnStatement(node) {
        const owner = flow.rootAround(node);
        if (isFunction(owner)) addToGroup(returnsByFunction, owner, node);
      },
      async done() {
        await Promise.all([...returnsByFunction].map(([node, returns]) => check(node, returns)));
      },
    };
  },
});
