import type { AST } from '@eslint-community/regexpp';
import { defineRule } from 'tslint-ng';
import { partsOfPattern } from '../shared/regex/syntax.ts';
import { visitKnownRegexes } from './shared/regex-uses.ts';

type Problem = 'inside' | 'otherAlternative' | 'tooEarly' | 'negated';

/** Innermost first. */
function ancestorsOf(part: AST.Node): AST.Node[] {
  const ancestors: AST.Node[] = [];
  for (let outer = part.parent; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

function isLookaround(part: AST.Node): part is AST.LookaroundAssertion {
  return part.type === 'Assertion' && (part.kind === 'lookahead' || part.kind === 'lookbehind');
}

/** Why the group has captured nothing by the time the reference is matched. */
function problemOf(reference: AST.Backreference, group: AST.CapturingGroup): Problem | undefined {
  const aroundReference = ancestorsOf(reference);
  if (aroundReference.includes(group)) return 'inside';
  const aroundGroup = ancestorsOf(group);
  const split = aroundGroup.findIndex((part) => aroundReference.includes(part));
  if (aroundGroup[split]!.type !== 'Alternative') return 'otherAlternative';
  const runsBackward = aroundGroup.slice(split).find(isLookaround)?.kind === 'lookbehind';
  if (runsBackward ? group.start < reference.start : reference.start < group.start) return 'tooEarly';
  return aroundGroup.slice(0, split).some((part) => isLookaround(part) && part.negate) ? 'negated' : undefined;
}

export default defineRule({
  name: 'no-useless-backreference',
  summary: 'Finds backreferences to a group that cannot have matched yet.',
  why: 'Such a backreference always matches the empty string, so the pattern accepts more than it seems to. Often it has the wrong number.',
  examples: { bad: ['const quoted = /\\1\\w+(["\'])/;'], good: ['const quoted = /(["\'])\\w+\\1/;'] },
  presets: { 'js-recommended': true },
  messages: {
    inside: '`{{reference}}` is inside its own group, so it is always empty. Move or remove it.',
    otherAlternative: '`{{reference}}` is always empty, since its group is in another alternative. Move or remove it.',
    tooEarly: '`{{reference}}` is matched before its group, so it is always empty. Move or remove it.',
    negated: '`{{reference}}` is always empty, since its group is in a negative lookaround. Move or remove it.',
  },
  visit: (context) =>
    visitKnownRegexes(context, ({ node, pattern, flags = '' }) => {
      if (!/\\[1-9k]/.test(pattern)) return;
      for (const reference of partsOfPattern(pattern, flags, 'Backreference')) {
        const problems = [reference.resolved].flat().map((group) => problemOf(reference, group));
        if (problems.includes(undefined)) continue;
        // Of several groups with one name, the one in the reference's own alternative explains most.
        const messageId = problems.find((problem) => problem !== 'otherAlternative') ?? 'otherAlternative';
        context.report({ node, messageId, data: { reference: reference.raw } });
      }
    }),
});
