import type { AST } from '@eslint-community/regexpp';

type ClusterKind = 'surrogates' | 'escapedSurrogates' | 'combining' | 'modifier' | 'flag' | 'joiner';

/** Members of a class that are seen as one character, and matched one by one. */
interface Cluster {
  kind: ClusterKind;
  start: number;
  end: number;
}

type Character = AST.Character;
type Test = (character: Character) => boolean;

function inRange(first: number, last: number): Test {
  return ({ value }) => first <= value && value <= last;
}

const isHighSurrogate = inRange(0xd800, 0xdbff);
const isLowSurrogate = inRange(0xdc00, 0xdfff);
const isSkinTone = inRange(0x1f3fb, 0x1f3ff);
const isRegionalIndicator = inRange(0x1f1e6, 0x1f1ff);
const isJoiner = inRange(0x200d, 0x200d);
const isMark: Test = ({ value }) => /\p{M}/u.test(String.fromCodePoint(value));

/** The stretches of characters that stand side by side. A range ends one with its start, and opens one with its end. */
function runsOf({ elements }: AST.CharacterClass): Character[][] {
  const runs: Character[][] = [[]];
  for (const element of elements) {
    if (element.type === 'Character') {
      runs.at(-1)!.push(element);
    } else if (element.type === 'CharacterClassRange') {
      runs.at(-1)!.push(element.min);
      runs.push([element.max]);
    } else {
      runs.push([]);
    }
  }
  return runs;
}

function kindOfPair(first: Character, second: Character, isExempt: Test): ClusterKind | undefined {
  if (isExempt(second)) return undefined;
  // A mark is drawn on whatever is before it, even on the last letter of an escape.
  if (isMark(second) && !isMark(first)) return 'combining';
  if (isExempt(first)) return undefined;
  if (isHighSurrogate(first) && isLowSurrogate(second)) {
    return [first, second].some(({ raw }) => raw.startsWith('\\u{')) ? 'escapedSurrogates' : 'surrogates';
  }
  if (isSkinTone(second) && !isSkinTone(first)) return 'modifier';
  return isRegionalIndicator(first) && isRegionalIndicator(second) ? 'flag' : undefined;
}

function clustersInRun(run: readonly Character[], isExempt: Test): Cluster[] {
  const clusters: Cluster[] = [];
  const canBeJoined = (character: Character): boolean => !isJoiner(character) && !isExempt(character);
  let joined: Cluster | undefined;
  for (const [at, character] of run.entries()) {
    const [previous, next] = [run[at - 1], run[at + 1]];
    if (!previous) continue;
    const kind = kindOfPair(previous, character, isExempt);
    if (kind) clusters.push({ kind, start: previous.start, end: character.end });
    if (!isJoiner(character) || isExempt(character) || !next || !canBeJoined(previous) || !canBeJoined(next)) continue;
    if (joined?.end === previous.end) joined.end = next.end;
    else clusters.push((joined = { kind: 'joiner', start: previous.start, end: next.end }));
  }
  return clusters;
}

export function clustersIn(characterClass: AST.CharacterClass, isExempt: Test): Cluster[] {
  return runsOf(characterClass).flatMap((run) => clustersInRun(run, isExempt));
}
