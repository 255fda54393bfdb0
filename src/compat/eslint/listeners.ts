import type { TSESTree } from '@typescript-eslint/types';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import esquery from 'esquery';
import { attempt } from '../../base/errors.ts';
import { memoized } from '../../base/memoized.ts';
import { compareText } from '../../base/text/words.ts';
import type { Visitors } from '../../rule/definition.ts';
import { codePathEventsOf, type CodePathEvent } from './code-paths/events.ts';
import type { EslintListeners } from './contract.ts';

/** Calls a function of the rule with the argument, while the rule is at the node. */
type CallAt = (node: TSESTree.Node, work: (argument: never) => unknown, argument?: unknown) => unknown;

/** How many attributes and how many node types a selector names. */
type Specificity = readonly [attributes: number, types: number];

const CODE_PATH_EVENT = /^on(?:Unreachable)?CodePath/;
/** Unlike `*`, a list of types costs no matching, and is no rule's own key. */
const EVERY_NODE = Object.keys(visitorKeys).join();

/** A rule has the same keys on most files. */
const sortedKeys = new Map<string, { selectors: string[]; hasEvents: boolean }>();
const specificities = new Map<string, Specificity>();
const eventsByFile = new WeakMap<TSESTree.Program, CodePathEvent[]>();

/** Our walk calls a rule's listeners in the order of their keys, and ESLint from the least specific on. */
export function visitorsOf(listeners: EslintListeners, ast: TSESTree.Program, callAt: CallAt): Visitors {
  const keys = Object.keys(listeners).filter((key) => listeners[key] && key !== 'done');
  const { selectors, hasEvents } = memoized(sortedKeys, keys.join('\0'), () => ({
    selectors: keys.filter((key) => !CODE_PATH_EVENT.test(key)).sort(compareSelectors),
    hasEvents: keys.some((key) => CODE_PATH_EVENT.test(key)),
  }));
  const visitors = hasEvents ? replayCodePaths(listeners, ast, callAt) : {};
  for (const key of selectors) {
    const listener = listeners[key]!;
    // What a listener returns means nothing, while our walk would wait for it.
    visitors[key] = (node: TSESTree.Node) => void callAt(node, listener, node);
  }
  return visitors;
}

/** Ahead of each step of the walk, passes on the events that come before it. */
function replayCodePaths(listeners: EslintListeners, ast: TSESTree.Program, callAt: CallAt): Visitors {
  const events = memoized(eventsByFile, ast, codePathEventsOf);
  let step = 0;
  let next = 0;
  const catchUp = (): void => {
    for (; events[next]?.step === step; next++) {
      const { name, args, node, path, currentSegments } = events[next]!;
      const listener = listeners[name];
      path.currentSegments = currentSegments;
      if (listener) callAt(node, () => listener(...args));
    }
    step++;
  };
  return { [EVERY_NODE]: catchUp, [`${EVERY_NODE}:exit`]: catchUp, done: catchUp };
}

function compareSelectors(a: string, b: string): number {
  const [first, second] = [memoized(specificities, a, specificityOfKey), memoized(specificities, b, specificityOfKey)];
  return first[0] - second[0] || first[1] - second[1] || compareText(a, b);
}

/** The walk reports a key that is no selector. */
function specificityOfKey(key: string): Specificity {
  return attempt(() => specificityOf(esquery.parse(key.replace(/:exit$/, '')))) ?? [0, 0];
}

function specificityOf(selector: esquery.Selector): Specificity {
  const sum = (parts: esquery.Selector[]): Specificity =>
    parts.map(specificityOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);
  if ('left' in selector) return sum([selector.left, selector.right]);
  if ('selectors' in selector && selector.type !== 'has') return sum(selector.selectors);
  if (selector.type === 'identifier') return [0, 1];
  return /^(?:attribute|field|nth-)/.test(selector.type) ? [1, 0] : [0, 0];
}
