import { defineRule, ElementFlags, TypeFlags, type Signature, type TSESTree, type Type, type Types } from 'tslint-ng';
import type { CallOrNew } from 'tslint-ng/ast';
import { containsAny, leaksAny, leaksAnyInto, mayContainAny } from '../shared/types/any-leaks.ts';
import { someOf } from '../shared/concurrency.ts';
import { isArrayOf } from '../shared/types/type-kinds.ts';
import { describeUnsafe } from './shared/unsafe-messages.ts';

type Call = CallOrNew | TSESTree.TaggedTemplateExpression;

function valueOf(argument: TSESTree.Node): TSESTree.Node {
  return argument.type === 'SpreadElement' ? argument.argument : argument;
}

/** The types that a spread tuple passes, and whether it may pass more. Of other spreads nothing is known. */
async function spreadItemsOf(type: Type, types: Types): Promise<{ items: readonly Type[]; isOpen: boolean }> {
  const shape = await types.tupleShapeOf(type);
  if (!shape) return { items: [], isOpen: false };
  const isOpen = shape.elementFlags.some((flags) => flags & (ElementFlags.Rest | ElementFlags.Variadic));
  return { items: await types.typeArgumentsOf(type), isOpen };
}

/** Gives the type of one parameter after another. */
class Parameters {
  #isPositionKnown = true;

  constructor(
    private readonly signature: Signature,
    private position: number,
    private readonly types: Types,
  ) {}

  next(): Promise<Type> {
    const { signature, types } = this;
    if (this.#isPositionKnown) return types.argumentTypeOf(signature, this.position++);
    return types.argumentTypeOf(signature, signature.parameterCount - (signature.hasRestParameter ? 1 : 0));
  }

  /** After an unknown number of arguments, only a rest parameter is sure to be there. */
  skipToRest(): void {
    this.#isPositionKnown = false;
  }
}

export default defineRule({
  name: 'no-unsafe-argument',
  summary: 'Finds an `any` passed to a parameter that has a precise type.',
  why: 'The function trusts its parameter types, but the compiler lets an `any` through unchecked, also inside a type such as `Set<any>`. Check the value first, or have the function take `unknown`.',
  examples: {
    bad: ["Math.round(JSON.parse('1.5'));", 'declare const scores: any[];\nMath.max(...scores);'],
    good: ["const score: unknown = JSON.parse('1.5');\nif (typeof score === 'number') Math.round(score);"],
  },
  presets: { recommended: true },
  needsTypes: true,
  messages: {
    argument: 'This passes a value of {{type}} to a parameter of type `{{expected}}`, unchecked. {{advice}}',
    spread: 'This spreads a value of {{type}} into the arguments, so they are not checked. {{advice}}',
  },
  visit({ types, report }) {
    async function reportArgument(node: TSESTree.Node, type: Type, parameter: Type): Promise<void> {
      const [data, expected] = await Promise.all([describeUnsafe(type, node, types), types.textOf(parameter)]);
      report({ node, messageId: 'argument', data: { ...data, expected } });
    }

    async function checkArgument(node: TSESTree.Node, parameter: Promise<Type>): Promise<void> {
      const expected = await parameter;
      if (!mayContainAny(node) || !(await leaksAnyInto(expected, node, types))) return;
      await reportArgument(node, await types.of(node), expected);
    }

    async function checkSpread(node: TSESTree.SpreadElement, parameters: Parameters): Promise<void> {
      const type = await types.of(node.argument);
      if (type.is(TypeFlags.Any) || (await isArrayOf(type, TypeFlags.Any, types))) {
        report({ node, messageId: 'spread', data: await describeUnsafe(type, node, types) });
        return;
      }
      const { items, isOpen } = await spreadItemsOf(type, types);
      const checks = items.map(async (item) => {
        const expected = await parameters.next();
        if (await leaksAny(item, expected, types)) await reportArgument(node, item, expected);
      });
      if (isOpen) parameters.skipToRest();
      await Promise.all(checks);
    }

    async function checkCall(call: Call, callee: TSESTree.Node, given: readonly TSESTree.Node[]): Promise<void> {
      const suspects = given.map(valueOf).filter(mayContainAny);
      if (!(await someOf(suspects, async (value) => containsAny(await types.of(value), types)))) return;
      const [calleeType, signature] = await Promise.all([types.of(callee), types.resolvedSignatureOf(call)]);
      if (calleeType.is(TypeFlags.Any)) return;

      const parameters = new Parameters(signature, call.type === 'TaggedTemplateExpression' ? 1 : 0, types);
      const checks: Promise<void>[] = [];
      for (const argument of given) {
        // A spread decides where the arguments after it go.
        if (argument.type === 'SpreadElement') await checkSpread(argument, parameters);
        else checks.push(checkArgument(argument, parameters.next()));
      }
      await Promise.all(checks);
    }

    const check = (call: Call, callee: TSESTree.Node, given: readonly TSESTree.Node[]): Promise<void> | undefined =>
      given.some(mayContainAny) ? checkCall(call, callee, given) : undefined;

    return {
      CallExpression: (node) => check(node, node.callee, node.arguments),
      NewExpression: (node) => check(node, node.callee, node.arguments),
      TaggedTemplateExpression: (node) => check(node, node.tag, node.quasi.expressions),
    };
  },
});
