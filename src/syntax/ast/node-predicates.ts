import type { TSESTree } from '@typescript-eslint/types';
import type { NodeOf } from '../node-types.ts';

/** A node's type, as a plain string or as a member of `AST_NODE_TYPES`. */
export type NodeType = `${TSESTree.Node['type']}`;

/** What `isNodeOfType` and its kin make. */
export type NodeGuard<Node extends TSESTree.Node> = (node: TSESTree.Node | null | undefined) => node is Node;

/** A function that has a body. */
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

export type CallOrNew = TSESTree.CallExpression | TSESTree.NewExpression;

/** Makes a type guard for one type of node. */
export function isNodeOfType<Type extends NodeType>(type: Type): NodeGuard<NodeOf<Type>> {
  return (node): node is NodeOf<Type> => node?.type === type;
}

/** Makes a type guard for several types of node. */
export function isNodeOfTypes<Type extends NodeType>(types: readonly Type[]): NodeGuard<NodeOf<Type>> {
  const wanted = new Set<string | undefined>(types);
  return (node): node is NodeOf<Type> => wanted.has(node?.type);
}

/** The conditions are properties that the node must have, compared with `===`. */
export function isNodeOfTypeWithConditions<Type extends NodeType, const Conditions extends object>(
  type: Type,
  conditions: Conditions & Partial<NodeOf<NoInfer<Type>>>,
): NodeGuard<NodeOf<Type> & Conditions> {
  const entries = Object.entries(conditions);
  return (node): node is NodeOf<Type> & Conditions =>
    node?.type === type && entries.every(([key, value]) => Reflect.get(node, key) === value);
}

const FUNCTIONS = ['ArrowFunctionExpression', 'FunctionDeclaration', 'FunctionExpression'] as const;
const FUNCTION_TYPES = [
  'TSCallSignatureDeclaration',
  'TSConstructorType',
  'TSConstructSignatureDeclaration',
  'TSDeclareFunction',
  'TSEmptyBodyFunctionExpression',
  'TSFunctionType',
  'TSMethodSignature',
] as const;

/** A function that has a body. */
export const isFunction: NodeGuard<FunctionNode> = isNodeOfTypes(FUNCTIONS);
/** A signature with no body. */
export const isFunctionType = isNodeOfTypes(FUNCTION_TYPES);
export const isFunctionOrFunctionType = isNodeOfTypes([...FUNCTIONS, ...FUNCTION_TYPES]);
export const isTSFunctionType = isNodeOfType('TSFunctionType');
export const isTSConstructorType = isNodeOfType('TSConstructorType');
export const isClass = isNodeOfTypes(['ClassDeclaration', 'ClassExpression']);

/** As in typescript-eslint: takes in the function of a method, and leaves out `accessor` fields and static blocks. */
export const isClassOrTypeElement = isNodeOfTypes([
  'FunctionExpression',
  'MethodDefinition',
  'PropertyDefinition',
  'TSAbstractMethodDefinition',
  'TSAbstractPropertyDefinition',
  'TSCallSignatureDeclaration',
  'TSConstructSignatureDeclaration',
  'TSEmptyBodyFunctionExpression',
  'TSIndexSignature',
  'TSMethodSignature',
  'TSPropertySignature',
]);

/** Anything that a class body can hold. */
export const isClassMember = isNodeOfTypes([
  'AccessorProperty',
  'MethodDefinition',
  'PropertyDefinition',
  'StaticBlock',
  'TSAbstractAccessorProperty',
  'TSAbstractMethodDefinition',
  'TSAbstractPropertyDefinition',
  'TSIndexSignature',
]);
/** A field, be it abstract or an `accessor`. */
export const isClassField = isNodeOfTypes([
  'AccessorProperty',
  'PropertyDefinition',
  'TSAbstractAccessorProperty',
  'TSAbstractPropertyDefinition',
]);
/** A method, getter, setter or constructor, abstract or not. */
export const isClassMethod = isNodeOfTypes(['MethodDefinition', 'TSAbstractMethodDefinition']);

export const isConstructor = isNodeOfTypeWithConditions('MethodDefinition', { kind: 'constructor' });
export const isIdentifier = isNodeOfType('Identifier');
export const isAwaitExpression = isNodeOfType('AwaitExpression');
export const isVariableDeclarator = isNodeOfType('VariableDeclarator');
/** The expression `a || b`. */
export const isLogicalOrOperator = isNodeOfTypeWithConditions('LogicalExpression', { operator: '||' });
/** `f?.()`, but not `a?.f()`. */
export const isOptionalCallExpression = isNodeOfTypeWithConditions('CallExpression', { optional: true });
/** `x as T` or `<T>x`. */
export const isTypeAssertion = isNodeOfTypes(['TSAsExpression', 'TSTypeAssertion']);

export const isLoop = isNodeOfTypes([
  'DoWhileStatement',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'WhileStatement',
]);

/** A setter of a class or an object literal. */
export function isSetter(
  node: TSESTree.Node | null | undefined,
): node is (TSESTree.MethodDefinition | TSESTree.Property) & { kind: 'set' } {
  return (node?.type === 'MethodDefinition' || node?.type === 'Property') && node.kind === 'set';
}
