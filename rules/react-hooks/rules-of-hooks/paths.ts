import type { Flow, TSESTree } from 'tslint-ng';
import { isLoop } from 'tslint-ng/ast';

/** Each node from this one up to the root, which is left out. */
function* wayUp(node: TSESTree.Node, root: TSESTree.Node): Generator<TSESTree.Node> {
  for (let step = node; step !== root && step.parent; step = step.parent) yield step;
}

/** Whether a loop of the root may run the call again. What a `for` starts from is evaluated once. */
export function isRepeated(call: TSESTree.Node, root: TSESTree.Node): boolean {
  return [...wayUp(call, root)].some((node) => {
    const loop = node.parent;
    return isLoop(loop) && !('init' in loop && loop.init === node) && !('right' in loop && loop.right === node);
  });
}

export function isInTry(call: TSESTree.Node, root: TSESTree.Node): boolean {
  return [...wayUp(call, root)].some(({ type }) => type === 'TryStatement');
}

/** Whether the function can return without making the call. A path that throws renders nothing, and does not count. */
export function canBeSkipped(call: TSESTree.Node, flow: Flow): boolean {
  const { start, returned } = flow.graphOf(flow.rootAround(call));
  const reached = new Set([start]);
  for (const segment of reached) {
    if (!segment.entered.includes(call)) for (const next of segment.next) reached.add(next);
  }
  return reached.has(returned);
}
