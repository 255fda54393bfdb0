import { defineRule, option, TypeFlags, type TSESTree, type Type } from 'tslint-ng';
import { functionHeadRange, isFunction, returnStatementsOf, type CallOrNew, type FunctionNode } from 'tslint-ng/ast';
import { everyOf, filterOf } from '../../shared/concurrency.ts';
import { mayBeExpectedToReturnFunction } from '../../shared/types/expected-types.ts';
import { mayBeFunction, returnedExpressionsOf } from '../../shared/syntax/possible-values.ts';
import { returnTypesOf } from '../../shared/types/signatures.ts';
import { baseExpectsVoid, callExpectsVoid, contextExpectsVoid, objectExpectsVoid } from './expectations.ts';
import { suggestDiscarding } from './suggestions.ts';

type Field = TSESTree.AccessorProperty | TSESTree.PropertyDefinition;

/** False where the syntax shows that the node is no function, or one that returns nothing. */
function mayReturnValue(node: TSESTree.Node): boolean {
  if (node.type === 'SpreadElement' || node.type === 'TSEmptyBodyFunctionExpression') return false;
  if (!isFunction(node)) return mayBeFunction(node);
  if (node.returnType) return node.returnType.typeAnnotation.type !== 'TSVoidKeyword';
  return node.async || node.generator || returnedExpressionsOf(node).length > 0;
}

export default defineRule({
  name: 'strict-void-return',
  summary: 'Finds functions that return a value where a `void` function is expected.',
  why: 'The compiler lets any function stand in for one that returns `void`. Its result is then lost: a promise is never awaited, a generator never runs, and a value that was meant to matter does not.',
  examples: {
    bad: ['const sizes: number[] = [];\n[1, 2].forEach((size) => sizes.push(size));'],
    good: ['const sizes: number[] = [];\n[1, 2].forEach((size) => {\n  sizes.push(size);\n});'],
  },
  presets: { all: true },
  needsTypes: true,
  options: [
    option.object({
      allowReturnAny: option.boolean().default(false).describe('Allow functions that return `any`.'),
    }),
  ],
  messages: {
    valueReturned: 'A `void` function is expected here, so this value is ignored. Return nothing.',
    valueFunction: 'A `void` function is expected here, but this one returns a value. Pass one that returns nothing.',
    asyncFunction: 'A `void` function is expected here, so nothing waits for this async one. Pass a synchronous one.',
    discard: 'Discard the result explicitly.',
  },
  visit({ source, scopes, types, options: [{ allowReturnAny }], report }) {
    const nothingFlags = TypeFlags.VoidLike | TypeFlags.Never | (allowReturnAny ? TypeFlags.Any : 0);
    const isNothing = (type: Type): Promise<boolean> => types.every(type, (member) => member.is(nothingFlags));

    async function returnsValue(node: TSESTree.Node): Promise<boolean> {
      const type = await types.of(node);
      if (type.is(TypeFlags.Primitive | TypeFlags.AnyOrUnknown)) return false;
      return !(await everyOf(await returnTypesOf(type, types), isNothing));
    }

    async function reportFunction(fn: FunctionNode): Promise<void> {
      if (fn.generator) {
        report({ range: functionHeadRange(fn, source), messageId: 'valueFunction' });
      } else if (fn.async) {
        const suggestions = suggestDiscarding(fn, source);
        report({ range: functionHeadRange(fn, source), messageId: 'asyncFunction', suggestions });
      } else if (fn.body.type !== 'BlockStatement') {
        report({ node: fn.body, messageId: 'valueReturned', suggestions: suggestDiscarding(fn, source) });
      } else if (fn.returnType) {
        report({ node: fn.returnType.typeAnnotation, messageId: 'valueFunction' });
      } else {
        const statements = await filterOf(
          returnStatementsOf(fn),
          async ({ argument }) => argument !== null && !(await isNothing(await types.of(argument))),
        );
        for (const statement of statements) report({ node: source.firstToken(statement), messageId: 'valueReturned' });
      }
    }

    async function check(node: TSESTree.Node, expectsVoid: () => Promise<boolean>): Promise<void> {
      // A function that is written in place has a type of its own to ask about; other values mostly have a known one.
      if (isFunction(node)) {
        if ((await expectsVoid()) && (await returnsValue(node))) await reportFunction(node);
      } else if ((await returnsValue(node)) && (await expectsVoid())) {
        report({ node, messageId: 'valueFunction' });
      }
    }

    function checkInContext(node: TSESTree.Node | null): Promise<void> | undefined {
      return node && mayReturnValue(node) ? check(node, () => contextExpectsVoid(node, types)) : undefined;
    }

    return {
      async 'CallExpression, NewExpression'(call: CallOrNew) {
        const checks = call.arguments.map(async (node, index) => {
          if (mayReturnValue(node)) await check(node, () => callExpectsVoid(call, index, types));
        });
        await Promise.all(checks);
      },
      async ArrayExpression({ elements }) {
        await Promise.all(elements.map(async (element) => checkInContext(element)));
      },
      ArrowFunctionExpression: ({ body }) => (body.type === 'BlockStatement' ? undefined : checkInContext(body)),
      AssignmentExpression: ({ right }) => checkInContext(right),
      JSXAttribute: ({ value }) =>
        value?.type === 'JSXExpressionContainer' ? checkInContext(value.expression) : undefined,
      ReturnStatement: (node) => (mayBeExpectedToReturnFunction(node) ? checkInContext(node.argument) : undefined),
      VariableDeclarator: ({ id, init }) => (id.typeAnnotation ? checkInContext(init) : undefined),
      Property: (node) =>
        node.parent.type === 'ObjectExpression' && node.kind === 'init' && mayReturnValue(node.value)
          ? check(node.value, () => objectExpectsVoid(node, types))
          : undefined,
      MethodDefinition: (node) =>
        mayReturnValue(node.value) ? check(node.value, () => baseExpectsVoid(node, scopes, types)) : undefined,
      'AccessorProperty, PropertyDefinition'(field: Field) {
        const { value } = field;
        if (!value || !mayReturnValue(value)) return undefined;
        return check(
          value,
          async () => (await baseExpectsVoid(field, scopes, types)) || contextExpectsVoid(value, types),
        );
      },
    };
  },
});
