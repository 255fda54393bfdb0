import { SymbolFlags, type TSESTree, type Type, type Types, type Visitors } from 'tslint-ng';
import { functionHeadRange, isFunction } from 'tslint-ng/ast';
import { someOf } from '../../shared/concurrency.ts';
import { mayBeExpectedToReturnFunction, typesExpectedOf } from '../../shared/types/expected-types.ts';
import { isPlainData, isPlainDataType, mayBeFunction } from '../../shared/syntax/possible-values.ts';
import { expectVoid, isPromiseFunction, returnsThenable } from './functions.ts';
import type { RuleContext, VoidReturnOptions } from './options.ts';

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

/** Checks the functions that are assigned, returned, or given as a property or an attribute. */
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
    await Promise.all([node.id.typeAnnotation && check(value, node.id), checkResource(node, value)]);
  }

  const visitors: Visitors = {};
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
    visitors.ReturnStatement = (node) =>
      node.argument && mayBeFunction(node.argument) && mayBeExpectedToReturnFunction(node)
        ? check(node.argument)
        : undefined;
  }
  if (checks.variables) {
    visitors.AssignmentExpression = ({ left, right }) => (mayBeFunction(right) ? check(right, left) : undefined);
    visitors.VariableDeclarator = (node) => {
      const annotation = node.id.typeAnnotation?.typeAnnotation;
      const mayExpectVoid = node.parent.kind === 'using' || (annotation && !isPlainDataType(annotation));
      return mayExpectVoid && node.init && !isPlainData(node.init) ? checkVariable(node, node.init) : undefined;
    };
  }
  return visitors;
}
