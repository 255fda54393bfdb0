import type { Context, Definition, TSESTree } from 'tslint-ng';
import { declarationOf } from '../../shared/variables/declarations.ts';
import { reassignmentsOf } from '../../shared/variables/writes.ts';

/** Reports each assignment to what the node declares as that kind of name, and points at the declaration. */
export function reportReassignments(
  node: TSESTree.Node,
  kind: `${Definition['type']}`,
  { scopes, report }: Pick<Context<'reassigned' | 'declared'>, 'scopes' | 'report'>,
): void {
  for (const variable of scopes.declaredBy(node)) {
    // Of several declarations of one name, only the first reports.
    const definition = variable.defs.find((candidate) => isOfKind(candidate, kind));
    if (!definition || declarationOf(definition) !== node) continue;
    const data = { name: variable.name };
    for (const { identifier } of reassignmentsOf(variable)) {
      const related = [{ node: definition.name, messageId: 'declared', data }] as const;
      report({ node: identifier, messageId: 'reassigned', data, related });
    }
  }
}

function isOfKind({ type, node }: Definition, kind: string): boolean {
  return `${type}` === kind && node.type !== 'TSDeclareFunction';
}
