import type { Context, TSESTree } from 'tslint-ng';
import { isMarkedAsType } from '../../shared/syntax/module-syntax.ts';
import { matchesGlob } from '../../shared/options/globs.ts';
import { originOf, type Origin } from '../shared/origins.ts';
import { isImportStatement, isUnassigned, requiredSpecifierOf, specifierOf } from '../shared/references.ts';
import type { Group, Settings } from './options.ts';
import type { Item } from './sorting.ts';

export interface Import extends Item {
  statement: TSESTree.Node;
  /** The statement, or the declarator if the statement has several. */
  extent: TSESTree.Node;
}

type RankContext = Pick<Context, 'compilerOptions' | 'settings' | 'source'>;

/** Groups are two ranks apart, so that the path groups around them never meet. */
export const GROUP_DISTANCE = 2;

/** Every `require` goes after every `import`. */
const REQUIRE_RANK = 100;

function rankOfGroup(group: Group, { groups }: Settings): number {
  const index = groups.findIndex((entry) => entry === group || (typeof entry !== 'string' && entry.includes(group)));
  return GROUP_DISTANCE * (index === -1 ? groups.length : index);
}

function rankOfPath(name: string, settings: Settings): number | undefined {
  const { pathGroups } = settings;
  const match = pathGroups.find(({ pattern, patternOptions }) =>
    matchesGlob(name, pattern, patternOptions ?? { nocomment: true }),
  );
  if (!match) return undefined;
  const peers = pathGroups.filter(({ group, position }) => group === match.group && position === match.position);
  const steps = { before: peers.indexOf(match) - peers.length, after: peers.indexOf(match) + 1 };
  return (
    rankOfGroup(match.group, settings) + (match.position ? steps[match.position] / (2 * pathGroups.length + 1) : 0)
  );
}

/** An absolute path belongs to no group, and has a rank only if a path group gives it one. */
function rankOf(name: string, origin: Origin | 'object', isType: boolean, settings: Settings): number | undefined {
  const { sortTypesGroup, pathGroupsExcludedImportTypes: excluded } = settings;
  const isInTypeGroup = isType && settings.groups.flat().includes('type');
  const group = isInTypeGroup && !sortTypesGroup ? 'type' : origin;
  const isExcluded = excluded.includes(group) || (isInTypeGroup && excluded.includes('type'));
  const rank =
    (isExcluded ? undefined : rankOfPath(name, settings)) ??
    (group === 'absolute' ? undefined : rankOfGroup(group, settings));
  if (rank === undefined) return undefined;
  // Scaled down to fit into the place of the group `type`.
  return isInTypeGroup && sortTypesGroup ? rankOfGroup('type', settings) + rank / 20 : rank;
}

/** The `require` call at the start of a chain such as `require('a').b()`. */
function requireCallIn(value: TSESTree.Node | null): TSESTree.Node | undefined {
  let node = value;
  while (node && !requiredSpecifierOf(node)) {
    node = node.type === 'MemberExpression' ? node.object : node.type === 'CallExpression' ? node.callee : null;
  }
  return node ?? undefined;
}

/** The imports among the statements, and at the top level the variables that `require` a module. */
export function importsIn(statements: readonly TSESTree.Node[], settings: Settings, context: RankContext): Import[] {
  return statements.flatMap((statement): Import[] => {
    if (isImportStatement(statement)) {
      if (isUnassigned(statement) && !settings.warnOnUnassignedImports) return [];
      const name = specifierOf(statement)?.value;
      const isType = isMarkedAsType(statement);
      const rank = rankOf(name ?? '', name === undefined ? 'object' : originOf(name, context), isType, settings);
      if (rank === undefined) return [];
      return [{ node: statement, statement, extent: statement, name: name ?? '', isType, rank }];
    }
    if (statement.type !== 'VariableDeclaration' || statement.parent.type !== 'Program') return [];
    return statement.declarations.flatMap((declarator) => {
      const node = requireCallIn(declarator.init);
      if (!node) return [];
      const name = requiredSpecifierOf(node)!.value;
      const rank = rankOf(name, originOf(name, context), false, settings);
      if (rank === undefined) return [];
      return [
        {
          node,
          statement,
          extent: statement.declarations.length > 1 ? declarator : statement,
          name,
          isType: false,
          rank: REQUIRE_RANK + rank,
        },
      ];
    });
  });
}

/** Whether the statement does nothing but load one module for its exports, so that it may trade places with others. */
export function isPlainImport(statement: TSESTree.Node): boolean {
  if (isImportStatement(statement)) return !isUnassigned(statement) && specifierOf(statement) !== undefined;
  if (statement.type !== 'VariableDeclaration' || statement.declarations.length > 1) return false;
  const { init } = statement.declarations[0];
  const isMethodCall = init?.type === 'CallExpression' && init.callee.type === 'MemberExpression';
  const call = isMethodCall ? (init.callee as TSESTree.MemberExpression).object : init;
  return call !== null && requiredSpecifierOf(call) !== undefined;
}
