import type { Scopes, TSESTree } from 'tslint-ng';
import type { FunctionNode } from 'tslint-ng/ast';

/** A parameter without the modifiers that make it a property. */
export function bindingOf(parameter: TSESTree.Parameter): Exclude<TSESTree.Parameter, TSESTree.TSParameterProperty> {
  return parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
}

export function isRequired(parameter: TSESTree.Parameter): boolean {
  const { type, optional } = bindingOf(parameter);
  return type !== 'AssignmentPattern' && type !== 'RestElement' && !optional;
}

/** The names that more than one parameter has. */
export function repeatedParametersOf(node: FunctionNode, scopes: Scopes): string[] {
  const names = node.params.flatMap((parameter) => (parameter.type === 'Identifier' ? [parameter.name] : []));
  if (new Set(names).size === node.params.length) return [];
  return scopes
    .declaredBy(node)
    .filter(({ defs }) => defs.filter(({ type }) => type === 'Parameter').length > 1)
    .map(({ name }) => name);
}
