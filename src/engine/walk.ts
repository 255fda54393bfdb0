import type { TSESTree } from '@typescript-eslint/types';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import type { RuleInfo } from '../rule/catalog.ts';
import type { Listener } from '../rule/definition.ts';
import type { RuleRun } from './rule-run.ts';

interface Entry {
  run: RuleRun;
  listener: Listener<TSESTree.Node>;
}

/** A visitor key, understood: the types of node that it can match, and a further test if it is a selector. */
export interface NodePattern {
  types: readonly string[];
  matches?: (node: TSESTree.Node) => boolean;
}

type ListenersByType = Map<string, Entry[]>;

const patterns = new Map<string, NodePattern>();

/** Calls every rule's listeners in one pass over the nodes, which come parents first, and waits for them all. */
export async function walk(
  nodes: readonly TSESTree.Node[],
  runs: readonly RuleRun[],
  shows?: (node: TSESTree.Node, rule: RuleInfo) => boolean,
): Promise<void> {
  const onEnter: ListenersByType = new Map();
  const onExit: ListenersByType = new Map();
  for (const run of runs) {
    try {
      for (const key in run.visitors) {
        const listener = run.visitors[key] as Listener<TSESTree.Node> | undefined;
        if (!listener || key === 'done') continue;
        const { types, matches } = patterns.get(key) ?? (await learnPattern(key));
        const test = shows ? (node: TSESTree.Node) => shows(node, run.rule) && (matches?.(node) ?? true) : matches;
        const entry: Entry = {
          run,
          listener: test ? (node) => (test(node) ? listener(node) : undefined) : listener,
        };
        const listeners = key.endsWith(':exit') ? onExit : onEnter;
        for (const type of types) {
          if (!listeners.get(type)?.push(entry)) listeners.set(type, [entry]);
        }
      }
    } catch (error) {
      run.fail(error);
    }
  }
  visit(nodes, onEnter, onExit);
  await Promise.all(runs.map((run) => run.finish()));
}

function visit(nodes: readonly TSESTree.Node[], onEnter: ListenersByType, onExit: ListenersByType): void {
  let open: TSESTree.Node | undefined;
  for (const node of nodes) {
    for (; open !== node.parent; open = open!.parent) notify(onExit, open!);
    notify(onEnter, node);
    open = node;
  }
  for (; open; open = open.parent) notify(onExit, open);
}

function notify(listeners: ListenersByType, node: TSESTree.Node): void {
  const entries = listeners.get(node.type);
  if (entries) for (const { run, listener } of entries) run.call(listener, node);
}

async function learnPattern(key: string): Promise<NodePattern> {
  const selector = key.replace(/:exit$/, '');
  const types = selector.split(',').map((name) => name.trim());
  const isPlain = types.every((name) => Object.hasOwn(visitorKeys, name));
  const pattern = isPlain ? { types: [...new Set(types)] } : (await import('./selectors.ts')).compileSelector(selector);
  patterns.set(key, pattern);
  return pattern;
}
