import type { Scopes, TSESTree } from 'tslint-ng';
import { getStaticValue } from 'tslint-ng/ast';
import { mayHideEffect } from '../edits/hidden-effects.ts';
import { parsePattern } from './syntax.ts';

/** A regular expression that looks for one fixed text. */
export interface PlainPattern {
  text: string;
  isAtStart: boolean;
  isAtEnd: boolean;
  /** Each match moves its `lastIndex`, on which the next one depends. */
  hasState: boolean;
}

export function plainPatternOf(node: TSESTree.Node, scopes: Scopes): PlainPattern | undefined {
  const regex = getStaticValue(node, scopes)?.value;
  if (!(regex instanceof RegExp) || regex.ignoreCase || mayHideEffect(node)) return undefined;
  const [alternative, ...others] = parsePattern(regex.source, regex.flags)?.alternatives ?? [];
  if (!alternative || others.length > 0) return undefined;

  const { elements } = alternative;
  const isAtStart = elements[0]?.raw === '^';
  const isAtEnd = elements.at(-1)?.raw === '$';
  if ((regex.multiline && (isAtStart || isAtEnd)) || (regex.sticky && !isAtStart)) return undefined;
  const characters = elements.slice(isAtStart ? 1 : 0, isAtEnd ? -1 : undefined);
  if (!characters.every((element) => element.type === 'Character')) return undefined;
  const text = characters.map(({ value }) => String.fromCodePoint(value)).join('');
  // With the `u` flag, half of a surrogate pair does not match inside a whole one.
  return text.isWellFormed() ? { text, isAtStart, isAtEnd, hasState: regex.global || regex.sticky } : undefined;
}
