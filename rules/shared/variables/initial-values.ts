import type { Scopes, TSESTree, Variable } from 'tslint-ng';

/** The variable that a name refers to, if the file declares it. */
export function declaredVariableOf(
  name: TSESTree.Identifier | TSESTree.JSXIdentifier,
  scopes: Scopes,
): Variable | undefined {
  const variable = scopes.referenceOf(name)?.resolved;
  return variable?.defs.length ? variable : undefined;
}

/** The `value` of `const name = value`, or the declaration of a function or a class. */
export function initialValueOf(variable: Variable | undefined): TSESTree.Node | undefined {
  const definition = variable?.defs.find(({ isVariableDefinition }) => isVariableDefinition);
  if (definition?.type === 'FunctionName' || definition?.type === 'ClassName') return definition.node;
  if (definition?.type !== 'Variable' || definition.node.id !== definition.name) return undefined;
  return definition.node.init ?? undefined;
}

/** Whether anything but its declaration writes to the variable. */
export function isReassigned({ references }: Variable): boolean {
  return references.some((reference) => reference.isWrite() && !reference.init);
}
