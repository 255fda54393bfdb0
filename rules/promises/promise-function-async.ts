import { defineRule, fixOrSuggest, option, perType, TypeFlags, type Type, type Types } from 'tslint-ng';
import {
  canDropEvaluation,
  functionHeadRange,
  isFunction,
  isIdentifier,
  isMemberAccess,
  methodOf,
  type FunctionNode,
} from 'tslint-ng/ast';
import { addAsync } from '../shared/edits/async-keyword.ts';
import { isBuiltInNamed } from '../shared/variables/built-in-names.ts';
import { everyOf, someOf } from '../shared/concurrency.ts';
import { isPlainData, isPlainDataType, returnedExpressionsOf } from '../shared/syntax/possible-values.ts';
import { returnTypesOf } from '../shared/types/signatures.ts';
import { constituentsOf, selfAndBaseTypesOf } from '../shared/types/type-kinds.ts';
import { isTypeEvidenceUnlessNullish } from '../shared/evidence/index.ts';
import type { TypedFileContext } from '../shared/contexts.ts';
import { mayNeedAwait } from './shared/awaitable.ts';

const selfAndBaseNamesOf = perType(async (type, types): Promise<ReadonlySet<string>> => {
  const symbols = await Promise.all(
    (await selfAndBaseTypesOf(type, types)).map((ancestor) => types.symbolOf(ancestor)),
  );
  return new Set(symbols.flatMap((symbol) => symbol?.name ?? []));
});

/** A declared return type must be a promise throughout. An inferred one counts if any part of it is. */
async function isPromise(type: Type, names: readonly string[], isDeclared: boolean, types: Types): Promise<boolean> {
  if (type.is(TypeFlags.UnionOrIntersection)) {
    const members = await constituentsOf(type, types);
    return (isDeclared ? everyOf : someOf)(members, (member) => isPromise(member, names, isDeclared, types));
  }
  if (!type.is(TypeFlags.Object)) return false;
  const ownNames = await selfAndBaseNamesOf(type, types);
  return ownNames.has('Promise') || names.some((name) => ownNames.has(name));
}

function mayReturnPromise(fn: FunctionNode): boolean {
  if (fn.returnType) return !isPlainDataType(fn.returnType.typeAnnotation);
  return !returnedExpressionsOf(fn).every((result) => isPlainData(result) || isFunction(result));
}

/** `async` turns a throw into a rejection and wraps the result, which shows unless the function only makes a promise. */
async function onlyMakesPromise(fn: FunctionNode, file: TypedFileContext): Promise<boolean> {
  const { scopes, types } = file;
  const [result] = returnedExpressionsOf(fn);
  const isOnlyStep =
    fn.body.type !== 'BlockStatement' || (fn.body.body.length === 1 && result?.parent === fn.body.body[0]);
  if (!isOnlyStep || !fn.params.every((parameter) => isIdentifier(parameter))) return false;
  if (result?.type === 'NewExpression') {
    return isBuiltInNamed(result.callee, 'Promise', scopes) && isFunction(result.arguments[0]);
  }
  return (
    result?.type === 'CallExpression' &&
    result.callee.type === 'MemberExpression' &&
    isMemberAccess(result.callee, null, ['reject', 'resolve']) &&
    isBuiltInNamed(result.callee.object, 'Promise', scopes) &&
    // `Promise.resolve` hands back a promise that it is given, where `async` makes a new one.
    everyOf(
      result.arguments,
      async (argument) =>
        canDropEvaluation(argument) &&
        !(await mayNeedAwait(await types.of(argument), types)) &&
        isTypeEvidenceUnlessNullish(argument, file),
    )
  );
}

export default defineRule({
  name: 'promise-function-async',
  summary: 'Finds functions that return a promise but are not `async`.',
  why: 'Such a function can fail in two ways, by throwing and by rejecting, and its callers must handle both. An `async` function only ever rejects.',
  examples: {
    bad: ['function double(size: Promise<number>) {\n  return size.then((value) => value * 2);\n}'],
    good: ['async function double(size: Promise<number>) {\n  return size.then((value) => value * 2);\n}'],
  },
  presets: { all: true },
  needsTypes: true,
  fixable: true,
  options: [
    option.object({
      allowAny: option.boolean().default(true).describe('Allow functions that return `any` or `unknown`.'),
      allowedPromiseNames: option
        .list(option.string())
        .default([])
        .describe('The names of further classes and interfaces to treat as promises.'),
      checkArrowFunctions: option.boolean().default(true).describe('Check arrow functions.'),
      checkFunctionDeclarations: option.boolean().default(true).describe('Check function declarations.'),
      checkFunctionExpressions: option.boolean().default(true).describe('Check function expressions.'),
      checkMethodDeclarations: option.boolean().default(true).describe('Check the methods of classes and objects.'),
    }),
  ],
  messages: {
    notAsync: 'This function returns a promise, but could also throw. Make it `async`.',
    mayBePromise: 'This function may return a promise. Make it `async`, or give it a precise return type.',
    addAsync: 'Add `async`.',
  },
  visit(context) {
    const { source, types, report } = context;
    const [options] = context.options;

    function isCovered(fn: FunctionNode): boolean {
      const method = methodOf(fn);
      if (method) return options.checkMethodDeclarations && (method.kind === 'method' || method.kind === 'init');
      if (fn.type === 'ArrowFunctionExpression') return options.checkArrowFunctions;
      return fn.type === 'FunctionDeclaration' ? options.checkFunctionDeclarations : options.checkFunctionExpressions;
    }

    async function check(fn: FunctionNode): Promise<void> {
      const results = await returnTypesOf(await types.of(fn), types);
      if (results.length === 0) return;
      if (!options.allowAny && results.some((result) => result.is(TypeFlags.AnyOrUnknown))) {
        report({ range: functionHeadRange(fn, source), messageId: 'mayBePromise' });
        return;
      }
      const isDeclared = fn.returnType !== undefined;
      if (!(await everyOf(results, (result) => isPromise(result, options.allowedPromiseNames, isDeclared, types))))
        return;
      report({
        range: functionHeadRange(fn, source),
        messageId: 'notAsync',
        ...fixOrSuggest(await onlyMakesPromise(fn, context), {
          messageId: 'addAsync',
          fix: () => addAsync(fn, source),
        }),
      });
    }

    return {
      'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression': (fn: FunctionNode) =>
        !fn.async && !fn.generator && isCovered(fn) && (!options.allowAny || mayReturnPromise(fn))
          ? check(fn)
          : undefined,
    };
  },
});
