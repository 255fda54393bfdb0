import type { Definition, Reference, Scopes, TSESTree, Variable } from 'tslint-ng';
import { contains, findAncestor, isFunctionType, isSetter } from 'tslint-ng/ast';
import { loopAssigningTo } from '../syntax/binding-patterns.ts';
import type { FileContext } from '../contexts.ts';
import { hasExportKeyword, isExportedImplicitly } from './exports.ts';
import { outsideReadsOf } from './reads.ts';
import { isInTypeQuery } from './references.ts';
import { isNamedInJsDoc } from '../syntax/jsdoc.ts';

/** `only-as-type` is a value that types refer to, but that no running code does. */
type Usage = 'used' | 'only-as-type' | 'unused';

/** Whether anything needs the variable. Every rule asks here, so that a new kind of use is added once. */
export function usageOf(variable: Variable, { scopes, source }: FileContext): Usage {
  let usage: Usage = 'unused';
  for (const read of outsideReadsOf(variable)) {
    if (!needsOnlyType(read, variable)) return 'used';
    usage = 'only-as-type';
  }
  const isNeeded =
    hasExportKeyword(variable) ||
    // A template's assignment may go into a ref, and `v-model` reads what it assigns to.
    variable.references.some(({ identifier, init }) => !init && source.isInTemplate(identifier)) ||
    scopes.isExportedByComment(variable) ||
    // An ESLint plugin's rule has called `markVariableAsUsed` for it.
    variable.eslintUsed ||
    variable.defs.some((definition) => isRequiredBySyntax(definition) || isExportedImplicitly(definition, source)) ||
    testsForEmptiness(variable, scopes) ||
    isNamedInJsDoc(variable, source, scopes);
  return isNeeded ? 'used' : usage;
}

/** Whether the reference needs only the type of a value. Never so for an import, which may be there for its type. */
function needsOnlyType({ identifier, isValueReference }: Reference, { defs }: Variable): boolean {
  if (!isValueReference) return defs.some(({ type }) => type === 'Variable');
  const isInType = isInTypeQuery(identifier) || identifier.parent.type === 'TSTypePredicate';
  return isInType && defs.some(({ type }) => type !== 'ImportBinding') && !isInFixedParameters(identifier);
}

/** A name that cannot be left out, or that declares more than a variable. */
function isRequiredBySyntax({ type, name, node }: Definition): boolean {
  if (type === 'Type') return node.type === 'TSMappedType' || isInFixedParameters(name);
  if (type !== 'Parameter') return false;
  const isThis = name.type === 'Identifier' && name.name === 'this';
  return isThis || hasFixedParameters(node) || isParameterProperty(name);
}

/** The parameters of a signature or a setter describe a contract, so all that they name counts as used. */
function hasFixedParameters(node: TSESTree.Node): node is Extract<TSESTree.Node, { params: TSESTree.Parameter[] }> {
  return isFunctionType(node) || (node.type === 'FunctionExpression' && isSetter(node.parent));
}

function isInFixedParameters(name: TSESTree.Node): boolean {
  const holdsName = (parameter: TSESTree.Node): boolean => contains(parameter, name);
  return findAncestor(name, (node) => hasFixedParameters(node) && node.params.some(holdsName)) !== undefined;
}

export function isParameterProperty(name: TSESTree.Node): boolean {
  const parameter = name.parent?.type === 'AssignmentPattern' ? name.parent : name;
  return parameter.parent?.type === 'TSParameterProperty';
}

/** `for (const key in object) return false;` has no use for its one variable, but cannot do without it. */
function testsForEmptiness(variable: Variable, scopes: Scopes): boolean {
  const declarations = variable.defs.flatMap((definition) => (definition.type === 'Variable' ? definition.parent : []));
  return (
    variable.references.some(({ identifier }) => headsLoopThatReturns(identifier)) ||
    declarations.some((node) => headsLoopThatReturns(node) && scopes.declaredBy(node)[0] === variable)
  );
}

function headsLoopThatReturns(node: TSESTree.Node): boolean {
  const body = loopAssigningTo(node)?.body;
  const statement = body?.type === 'BlockStatement' && body.body.length === 1 ? body.body[0] : body;
  return statement?.type === 'ReturnStatement';
}
