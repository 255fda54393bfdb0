import { defineRule, option, type Edit, type Editor, type TSESTree, type Types } from 'tslint-ng';
import { functionHeadRange, getFunctionNameWithKind, type FunctionNode } from 'tslint-ng/ast';
import { removeAsync } from '../shared/edits/async-keyword.ts';
import { someOf } from '../shared/concurrency.ts';
import { judgesBySyntax, syntaxModeOption } from '../shared/options/syntax-mode.ts';
import { mayHaveSymbolMethod } from './shared/well-known-symbols.ts';

/** The types that an async generator can be declared to return. Each has a twin without `Async`. */
const ASYNC_ITERATION = /^Async(Generator|Iterable|IterableIterator|Iterator|IteratorObject)$/;

interface Body {
  awaits: boolean;
  /** What the function returns or yields, which `async` unwraps if it is a promise. */
  results: TSESTree.Expression[];
}

async function isAsynchronous(result: TSESTree.Expression, types: Types): Promise<boolean> {
  const type = await types.of(result);
  const isDelegated = result.parent.type === 'YieldExpression' && result.parent.delegate;
  return isDelegated ? mayHaveSymbolMethod(type, 'asyncIterator', types) : types.mayBeThenable(type);
}

function makeReturnTypeSynchronous(fn: FunctionNode, edit: Editor): Edit[] {
  const type = fn.returnType?.typeAnnotation;
  if (type?.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') return [];
  if (fn.generator) {
    const synchronous = ASYNC_ITERATION.exec(type.typeName.name)?.[1];
    return synchronous ? [edit.replace(type.typeName, synchronous)] : [];
  }
  if (type.typeName.name !== 'Promise' || !type.typeArguments) return [];
  const [open, end] = type.typeArguments.range;
  return [edit.remove([type.range[0], open + 1]), edit.remove([end - 1, end])];
}

export default defineRule({
  name: 'require-await',
  summary: 'Finds `async` functions that neither await anything nor return a promise.',
  why: 'Such a function makes its callers wait for no reason, or has lost an `await`. Add the `await`, or make the function synchronous.',
  examples: {
    bad: ['async function double(size: number) {\n  return size * 2;\n}'],
    good: ['async function double(size: Promise<number>) {\n  return (await size) * 2;\n}'],
  },
  presets: { recommended: true },
  needsTypes: true,
  options: [option.object(syntaxModeOption)],
  messages: {
    nothingAwaited: 'This {{name}} awaits nothing. Add the missing `await`, or remove `async`.',
    removeAsync: 'Remove `async`.',
  },
  visit({ source, types, options: [settings], report }) {
    const usesTypes = !judgesBySyntax(settings, source);
    /** One for each function that the walk is in; `undefined` for a synchronous one. */
    const bodies: (Body | undefined)[] = [];

    function noteAwait(isAwait: boolean): void {
      const body = bodies.at(-1);
      if (body && isAwait) body.awaits = true;
    }

    async function check(fn: FunctionNode, { results }: Body): Promise<void> {
      if (fn.body.type !== 'BlockStatement') results.push(fn.body);
      else if (fn.body.body.length === 0) return;
      if (usesTypes ? await someOf(results, (result) => isAsynchronous(result, types)) : fn.generator) return;
      report({
        range: functionHeadRange(fn, source),
        messageId: 'nothingAwaited',
        data: { name: getFunctionNameWithKind(fn) },
        suggestions: [
          {
            messageId: 'removeAsync',
            fix: (edit) => [removeAsync(fn, source), ...makeReturnTypeSynchronous(fn, edit)],
          },
        ],
      });
    }

    return {
      'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression'(fn: FunctionNode) {
        bodies.push(fn.async ? { awaits: false, results: [] } : undefined);
      },
      'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression:exit'(fn: FunctionNode) {
        const body = bodies.pop();
        return body && !body.awaits ? check(fn, body) : undefined;
      },
      AwaitExpression: () => noteAwait(true),
      ForOfStatement: (node) => noteAwait(node.await),
      VariableDeclaration: (node) => noteAwait(node.kind === 'await using'),
      'ReturnStatement, YieldExpression'({ argument }: TSESTree.ReturnStatement | TSESTree.YieldExpression) {
        if (argument) bodies.at(-1)?.results.push(argument);
      },
    };
  },
});
