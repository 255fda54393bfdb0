import { SymbolFlags, type TSESTree, type Type, type Types, type Visitors } from 'tslint-ng';
import { findAncestor, functionHeadRange, isFunction } from 'tslint-ng/ast';
import { someOf } from '../../shared/concurrency.ts';
import { mayBeExpectedToReturnFunction, typesExpectedOf } from '../../shared/types/expected-types.ts';
import { isPlainData, isPlainDataType, mayBeFunction } from '../../shared/syntax/possible-values.ts';
import { expectVoid, isPromiseFunction, returnsThenable } from './functions.ts';
import type { RuleContext, VoidReturnOptions } from './options.ts';
import { hasJsDocType } from '../../shared/syntax/jsdoc.ts';

async function mayBeDisposable(type: Type, types: Types): Promise<boolean> {
  const symbol = await types.globalSymbol('Disposable', SymbolFlags.Type);
  if (!symbol) return false;
  const disposable = await types.declaredBy(symbol);
  return types.some(type, (member) => types.isAssignable(member, disposable));
}

async function someDisposer(type: Type, types: Types, test: (method: Type) => Promise<boolean>): Promise<boolean> {
  // Finding the method lists all of a type's properties, so most types are ruled out first.
  if (!(await mayBeDisposable(type, types))) return false;
  return types.some(await types.apparent(type), async (member) => {
    const method = await types.wellKnownPropertyOf(member, 'dispose');
    return method !== undefined && test(await types.ofSymbol(method));
  });
}

/** The option that covers an array's items is the one for the place where the array goes. */
function optionForItemsOf(array: TSESTree.Node): keyof VoidReturnOptions {
  const user = findAncestor(
    array,
    ({ type }) => !/^(?:(?:Array|Conditional|Logical|TS\w+)Expression|SpreadElement)$/.test(type),
  );
  switch (user?.type) {
    case 'CallExpression':
    case 'NewExpression':
      return 'arguments';
    case 'JSXExpressionContainer':
      return 'attributes';
    case 'Property':
      return 'properties';
    case 'ArrowFunctionExpression':
    case 'ReturnStatement':
    case 'YieldExpression':
      return 'returns';
    default:
      return 'variables';
  }
}

/** Checks the functions that are assigned, returned, or given as a property, an attribute or an array's item. */
export function visitValues({ source, types, report }: RuleContext, checks: VoidReturnOptions): Visitors {
  async function check(node: TSESTree.Node, target?: TSESTree.Node, place: TSESTree.Node = node): Promise<void> {
    if (!(await isPromiseFunction(node, types))) return;
    const expected = await (target ? types.of(target) : types.contextualTypeOf(node));
    if (await expectVoid([expected], types)) report({ node: place, messageId: 'voidCallback' });
  }

  async function checkProperty(property: TSESTree.Property): Promise<void> {
    const { value } = property;
    if (!(await isPromiseFunction(value, types))) return;
    if (!(await someOf(await typesExpectedOf(property, types), (type) => expectVoid([type], types)))) return;
    const range = isFunction(value)
      ? (value.returnType?.typeAnnotation.range ?? functionHeadRange(value, source))
      : value.range;
    report({ range, messageId: 'voidCallback' });
  }

  async function checkResource({ id, parent }: TSESTree.VariableDeclarator, value: TSESTree.Node): Promise<void> {
    const isDisposedAtOnce =
      parent.kind === 'using' || (await someDisposer(await types.of(id), types, (type) => expectVoid([type], types)));
    if (
      isDisposedAtOnce &&
      (await someDisposer(await types.of(value), types, (type) => returnsThenable(type, types)))
    ) {
      report({ node: value, messageId: 'asyncDispose' });
    }
  }

  async function checkVariable(node: TSESTree.VariableDeclarator, value: TSESTree.Node): Promise<void> {
    await Promise.all([
      (node.id.typeAnnotation !== undefined || hasJsDocType(node, source)) && check(value, node.id),
      checkResource(node, value),
    ]);
  }

  async function checkEach(values: readonly TSESTree.Node[]): Promise<void> {
    await Promise.all(values.map((value) => check(value)));
  }

  function checkIfFunction(value: TSESTree.Node | null): Promise<void> | undefined {
    return value && mayBeFunction(value) ? check(value) : undefined;
  }

  const visitors: Visitors = {
    ArrayExpression(node) {
      const items = node.elements.flatMap((item) =>
        item && item.type !== 'SpreadElement' && mayBeFunction(item) ? item : [],
      );
      return items.length > 0 && checks[optionForItemsOf(node)] ? checkEach(items) : undefined;
    },
  };
  if (checks.arguments) {
    visitors.TaggedTemplateExpression = ({ quasi }) => checkEach(quasi.expressions);
  }
  if (checks.attributes) {
    visitors.JSXAttribute = ({ value }) =>
      value?.type === 'JSXExpressionContainer' ? check(value.expression, undefined, value) : undefined;
  }
  if (checks.properties) {
    visitors.Property = (node) =>
      node.parent.type === 'ObjectExpression' && node.kind === 'init' && mayBeFunction(node.value)
        ? checkProperty(node)
        : undefined;
  }
  if (checks.returns) {
    visitors.ArrowFunctionExpression = (node) =>
      node.expression && !(node.returnType && isPlainDataType(node.returnType.typeAnnotation))
        ? checkIfFunction(node.body)
        : undefined;
    visitors.YieldExpression = (node) => (node.delegate ? undefined : checkIfFunction(node.argument));
    visitors.ReturnStatement = (node) =>
      node.argument && mayBeFunction(node.argument) && mayBeExpectedToReturnFunction(node)
        ? check(node.argument)
        : undefined;
  }
  if (checks.variables) {
    visitors.AssignmentPattern = ({ right }) => checkIfFunction(right);
    visitors.PropertyDefinition = visitors.AccessorProperty = (
      node: TSESTree.AccessorProperty | TSESTree.PropertyDefinition,
    ) => (node.typeAnnotation || hasJsDocType(node, source) ? checkIfFunction(node.value) : undefined);
    visitors.AssignmentExpression = ({ left, right }) => (mayBeFunction(right) ? check(right, left) : undefined);
    visitors.VariableDeclarator = (node) => {
      const annotation = node.id.typeAnnotation?.typeAnnotation;
      const mayExpectVoid =
        node.parent.kind === 'using' || (annotation ? !isPlainDataType(annotation) : hasJsDocType(node, source));
      return mayExpectVoid && node.init && !isPlainData(node.init) ? checkVariable(node, node.init) : undefined;
    };
  }
  return visitors;
}
