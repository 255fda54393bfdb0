import type { Definition, Scope, TSESTree, Variable } from 'tslint-ng';
import { findAncestor, hasModifier, isClass, isFunction, isFunctionType } from 'tslint-ng/ast';
import { isInInitializerOf } from '../../shared/syntax/binding-patterns.ts';
import { declarationOf } from '../../shared/variables/declarations.ts';

export const HOISTED_NODES = {
  never: [],
  functions: ['FunctionDeclaration'],
  types: ['TSInterfaceDeclaration', 'TSTypeAliasDeclaration'],
  'functions-and-types': ['FunctionDeclaration', 'TSInterfaceDeclaration', 'TSTypeAliasDeclaration'],
} satisfies Record<string, string[]>;

/** Whether the outer variable is declared later in the file, and is of no kind that counts before then. */
export function isNotYetDeclared(inner: Variable, outer: Variable, hoisted: readonly string[]): boolean {
  const comesLater = inner.identifiers[0]!.range[1] < outer.identifiers[0]!.range[0];
  return comesLater && !hoisted.includes(outer.defs[0]!.node.type);
}

/** What `declare global` holds belongs to the global scope, wherever it is written. */
export function isInGlobalAugmentation(scope: Scope): boolean {
  for (let current: Scope | null = scope; current; current = current.upper) {
    if (current.block.type === 'TSModuleDeclaration' && current.block.kind === 'global') return true;
  }
  return false;
}

/** Whether every declaration has `declare`. In a declaration file, such a one describes the global of its name. */
export function isMarkedDeclare({ defs }: Variable): boolean {
  return defs.every((definition) => hasModifier(declarationOf(definition), 'declare'));
}

export function isValue({ defs, isValueVariable }: Variable): boolean {
  return isValueVariable && !isTypeImport(defs[0]!);
}

/** A parameter or a name of a signature, which has no body in which it could hide a value. */
export function belongsToSignature({ defs }: Variable): boolean {
  return defs.every(({ node }) => isFunctionType(node));
}

/** Whether two declarations of one name are the language's way to say one thing, so that neither hides the other. */
export function isNamesake(inner: Variable, outer: Variable): boolean {
  const [innerDefinition, outerDefinition] = [inner.defs[0]!, outer.defs[0]!];
  return (
    namesOwnValue(innerDefinition, outerDefinition) ||
    restatesClassTypeParameter(innerDefinition, outerDefinition) ||
    augmentsImportedType(innerDefinition, outerDefinition)
  );
}

/** `const item = items.find((item) => …)`: the callback is taken to run before the outer variable has a value. */
export function isInInitializingCallback(inner: Variable, outer: Variable): boolean {
  const { block: callback, upper } = inner.scope.variableScope;
  if (!isFunction(callback) || callback.type === 'FunctionDeclaration') return false;
  if ((upper?.type === 'function-expression-name' ? upper.upper : upper) !== outer.scope) return false;
  const call = findAncestor(callback, ({ type }) => type === 'CallExpression');
  return call !== undefined && isInInitializerOf(outer.identifiers[0]!, call);
}

/** `const load = once(function load() {})`: the name of a function or class expression, at any depth. */
export function isNameInDeclarationOf(inner: Variable, outer: Variable): boolean {
  const [{ name, node }, { type, parent }] = [inner.defs[0]!, outer.defs[0]!];
  if ((node.type !== 'FunctionExpression' && node.type !== 'ClassExpression') || node.id !== name) return false;
  return (
    type === 'Variable' &&
    inner.scope.upper === outer.scope &&
    findAncestor(node, (each) => each === parent) !== undefined
  );
}

/** `const load = cached ?? function load() {}`. */
function namesOwnValue(inner: Definition, outer: Definition): boolean {
  if (inner.type !== 'FunctionName' && inner.type !== 'ClassName') return false;
  let value: TSESTree.Node = inner.node;
  while (isAlternative(value)) value = value.parent!;
  const binding = outer.name.parent;
  if (binding.type === 'VariableDeclarator') return binding.init === value;
  return binding.type === 'AssignmentPattern' && binding.right === value;
}

function isAlternative(node: TSESTree.Node): boolean {
  const { parent } = node;
  return parent?.type === 'LogicalExpression' || (parent?.type === 'ConditionalExpression' && parent.test !== node);
}

/** A static method cannot see the type parameters of its class. */
function restatesClassTypeParameter(inner: Definition, outer: Definition): boolean {
  const method = ownerOfTypeParameter(inner)?.parent;
  return method?.type === 'MethodDefinition' && method.static && isClass(ownerOfTypeParameter(outer));
}

function ownerOfTypeParameter({ node }: Definition): TSESTree.Node | undefined {
  return node.type === 'TSTypeParameter' ? node.parent.parent : undefined;
}

/** `import type { Theme } from 'ui'`, then `declare module 'ui' { interface Theme {} }`. */
function augmentsImportedType(inner: Definition, outer: Definition): boolean {
  if (inner.type !== 'Type' || outer.type !== 'ImportBinding' || !isTypeImport(outer)) return false;
  if (inner.node.type === 'TSTypeParameter' || outer.parent.type !== 'ImportDeclaration') return false;
  const name = findAncestor(inner.node, (node) => node.type === 'TSModuleDeclaration')?.id;
  return name?.type === 'Literal' && name.value === outer.parent.source.value;
}

function isTypeImport(definition: Definition): boolean {
  if (definition.type !== 'ImportBinding') return false;
  const { node, parent } = definition;
  return parent.importKind === 'type' || (node.type === 'ImportSpecifier' && node.importKind === 'type');
}
