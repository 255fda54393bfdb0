import { ParameterDefinition, Reference, Variable, type Scope } from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/types';
import { memoized } from '../../base/memoized.ts';
import type { ComponentParts } from './language.ts';

const READ = 1;

/** Makes the names that a template does not declare mean what they do when it runs. `render` is its scope. */
export function bindTemplate(
  render: Scope,
  { exposesScripts, assignsIntoConstants, templateGlobals }: ComponentParts,
): void {
  const members = new Map<string, Variable>();
  for (const reference of [...render.through]) {
    if (!reference.isValueReference) continue;
    const { identifier, resolved } = reference;
    if (resolved && exposesScripts && !isOnlyType(resolved)) {
      if (assignsIntoConstants && reference.isWrite() && !isMutable(resolved)) turnIntoRead(reference, resolved);
    } else if (resolved || !templateGlobals.has(identifier.name)) {
      for (let scope: Scope | null = render; scope; scope = scope.upper) remove(reference, scope.through);
      remove(reference, resolved?.references ?? []);
      reference.resolved = memoized(members, identifier.name, () => memberOf(render, reference));
      reference.resolved.references.push(reference);
    }
  }
}

/** A member of the component, such as a prop. It is like a parameter, but in no scope's list, since there is no declaration for rules to judge. */
function memberOf(render: Scope, { identifier }: Reference): Variable {
  const member = new Variable(identifier.name, render);
  const owner = render.block as TSESTree.ArrowFunctionExpression;
  member.defs.push(new ParameterDefinition(identifier as TSESTree.Identifier, owner, false));
  return member;
}

function isMutable({ defs }: Variable): boolean {
  return defs.some((definition) => definition.type === 'Variable' && definition.parent.kind !== 'const');
}

function isOnlyType({ defs }: Variable): boolean {
  return defs.every(({ node, parent }) => [node, parent].some((each) => isTypeImport(each)));
}

function isTypeImport(node: TSESTree.Node | null): boolean {
  return node !== null && 'importKind' in node && node.importKind === 'type';
}

function turnIntoRead(write: Reference, variable: Variable): void {
  const read = new Reference(write.identifier, write.from, READ);
  read.resolved = variable;
  const lists = [variable.references, write.from.references];
  for (let scope = write.from; scope !== variable.scope; scope = scope.upper!) lists.push(scope.through);
  for (const list of lists) list[list.indexOf(write)] = read;
}

function remove(reference: Reference, list: Reference[]): void {
  const index = list.indexOf(reference);
  if (index !== -1) list.splice(index, 1);
}
