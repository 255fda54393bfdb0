import type { Source } from 'tslint-ng';
import { GROUP_DISTANCE, type Import } from './imports.ts';
import type { Settings } from './options.ts';

export type SpacingProblem = 'lineBetweenGroups' | 'lineInGroup' | 'noLineAtLongImport' | 'noLineBetweenGroups';

function spansLines({ extent: { loc } }: Import): boolean {
  return loc.start.line !== loc.end.line;
}

function hasEmptyLineBetween(above: Import, below: Import, { lines }: Source): boolean {
  return lines.slice(above.extent.loc.end.line, below.extent.loc.start.line - 1).some((line) => line.trim() === '');
}

/** What is wrong with the empty lines between two imports that follow each other. */
export function spacingProblemOf(
  above: Import,
  below: Import,
  settings: Settings,
  source: Source,
): SpacingProblem | undefined {
  const { sortTypesGroup, distinctGroup } = settings;
  const isAmongTypes = sortTypesGroup && (above.isType || below.isType);
  const given = (isAmongTypes && settings['newlines-between-types']) || settings['newlines-between'];
  if (given === 'ignore') return undefined;

  const consolidates = settings.consolidateIslands === 'inside-groups';
  const isIsland = consolidates && (spansLines(above) || spansLines(below));
  const yieldsToIslands = sortTypesGroup && consolidates && (isIsland || above.isType !== below.isType);
  const policy = given === 'never' && yieldsToIslands ? 'always-and-inside-groups' : given;
  const hasLine = hasEmptyLineBetween(above, below, source);
  if (policy === 'never') return hasLine ? 'lineBetweenGroups' : undefined;

  const startsGroup = distinctGroup ? above.rank !== below.rank : below.rank - above.rank >= GROUP_DISTANCE / 2;
  if (!hasLine) return startsGroup ? 'noLineBetweenGroups' : isIsland ? 'noLineAtLongImport' : undefined;
  if (policy === 'always') return startsGroup ? undefined : 'lineInGroup';
  return consolidates && !isIsland && above.rank === below.rank ? 'lineInGroup' : undefined;
}
