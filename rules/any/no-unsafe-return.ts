import { defineRule, perType, TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { enclosingFunction, type FunctionNode } from 'tslint-ng/ast';
import { containsAny, leaksAnyInto, mayContainAny } from '../shared/types/any-leaks.ts';
import { someOf } from '../shared/concurrency.ts';
import { isPassedToDeclaredType } from '../shared/syntax/passed-values.ts';
import { returnTypesOf } from '../shared/types/signatures.ts';
import { isArrayOf } from '../shared/types/type-kinds.ts';
import { describeUnsafe } from './shared/unsafe-messages.ts';
import { hasJsDocType } from '../shared/syntax/jsdoc.ts';

/** The forms of `any` that are unsafe to return even where no return type is declared. */
type Form = 'any' | 'array' | 'promise';

const formOf = perType(async (type, types): Promise<Form | undefined> => {
  if (type.is(TypeFlags.Any)) return 'any';
  const [isArray, isPromise] = await Promise.all([
    isArrayOf(type, TypeFlags.Any, types),
    types.some(type, async (member) => (await types.mayBeThenable(member)) && awaitsTo(member, TypeFlags.Any, types)),
  ]);
  if (isArray) return 'array';
  return isPromise ? 'promise' : undefined;
});

async function awaitsTo(type: Type, flags: number, types: Types): Promise<boolean> {
  return (await types.awaited(type))?.is(flags) ?? false;
}

/** The type that callers see: the one that the function is passed as, or else its own. */
async function outwardTypeOf(fn: FunctionNode, types: Types): Promise<Type> {
  const isPassedOn = isPassedToDeclaredType(fn) || fn.parent.type === 'AssignmentExpression';
  return (isPassedOn ? await types.contextualTypeOf(fn) : undefined) ?? types.of(fn);
}

/** Whether a return type that was written out owns up to the value's type. */
async function admits(declared: Type, type: Type, isAsync: boolean, types: Types): Promise<boolean> {
  if (declared === type || declared.is(TypeFlags.AnyOrUnknown)) return true;
  if (!isAsync) return false;
  const [promised, given] = await Promise.all([types.awaited(declared), types.awaited(type)]);
  return promised === given || (promised?.is(TypeFlags.AnyOrUnknown) ?? false);
}

/** Whether the return type has `unknown` where the value has `any`, which makes callers check it. */
async function turnsUnknown(result: Type, form: Form | undefined, types: Types): Promise<boolean> {
  if (form === 'array') return isArrayOf(result, TypeFlags.Unknown, types);
  if (form === 'promise') return awaitsTo(result, TypeFlags.Unknown, types);
  return form === 'any' && result.is(TypeFlags.Unknown);
}

export default defineRule({
  name: 'no-unsafe-return',
  summary: 'Finds functions that return `any`, `any[]` or `Promise<any>` without declaring so.',
  why: 'A returned `any` reaches every caller, either as an inferred `any` or under a declared type that nobody checked. The same goes for a `Set<any>` returned as a `Set<string>`. Check the value, or declare the result `unknown`.',
  examples: {
    bad: [
      'function parse(text: string) {\n  return JSON.parse(text);\n}',
      'const tags = (): Set<string> => new Set<any>();',
    ],
    good: ['function parse(text: string): unknown {\n  return JSON.parse(text);\n}'],
  },
  presets: { recommended: true },
  needsTypes: true,
  messages: {
    any: 'This returns a value of {{type}}, which callers then use unchecked. {{advice}}',
    typeArgument: 'This returns a value of {{type}} as `{{expected}}`, unchecked. {{advice}}',
  },
  visit({ source, types, report }) {
    async function check(node: TSESTree.Node, value: TSESTree.Expression, fn: FunctionNode): Promise<void> {
      const type = await types.of(value);
      if (type.is(TypeFlags.Primitive)) return;
      const isSuspect = await containsAny(type, types);
      const form = isSuspect || fn.async ? await formOf(type, types) : undefined;
      // A function that is not `async` only hands a promise on.
      if (form === 'promise' ? !fn.async : !isSuspect) return;

      const outwardType = await outwardTypeOf(fn, types);
      const results = await returnTypesOf(outwardType, types);
      const isDeclared = fn.returnType !== undefined || hasJsDocType(fn, source);
      const isAccepted = async (result: Type): Promise<boolean> =>
        (isDeclared && (await admits(result, type, fn.async, types))) || turnsUnknown(result, form, types);
      if (await someOf(results, isAccepted)) return;

      if (form) {
        report({ node, messageId: 'any', data: await describeUnsafe(type, value, types) });
        return;
      }
      const [first] = await types.callSignaturesOf(outwardType);
      const result = first && (await types.returnTypeOf(first));
      if (!result || !(await leaksAnyInto(result, value, types))) return;
      const [data, expected] = await Promise.all([describeUnsafe(type, value, types), types.textOf(result)]);
      report({ node, messageId: 'typeArgument', data: { ...data, expected } });
    }

    return {
      ArrowFunctionExpression(node) {
        const { body } = node;
        return body.type !== 'BlockStatement' && mayContainAny(body) ? check(body, body, node) : undefined;
      },
      ReturnStatement(node) {
        if (!node.argument || !mayContainAny(node.argument)) return undefined;
        const fn = enclosingFunction(node);
        return fn && check(node, node.argument, fn);
      },
    };
  },
});
