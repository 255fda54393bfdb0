import type { Source } from 'tslint-ng';
import { walk } from 'tslint-ng/ast';
import { pathOf, startsWith } from './access-path.ts';
import { depthOf } from './operands.ts';
import type { Step } from './roles.ts';

/** Neighbouring operands that one optional chain can replace. */
export interface Run {
  guards: readonly Step[];
  end: Step;
  /** The guards, the end, and the operands after it that only check its subject again. */
  steps: readonly Step[];
}

/** Finds the longest runs in a stretch. */
export function runsIn(stretch: readonly Step[], source: Source): Run[] {
  const runs: Run[] = [];
  for (let start = 0; start < stretch.length;) {
    let stop = start;
    while (stretch[stop]?.isGuard) stop++;
    const steps = stretch.slice(start, stop + 1);
    const endIndex = steps.findLastIndex(
      (step, index) =>
        index > 0 && step.canEnd && depthOf(step) > depthOf(steps[index - 1]!) && !needsGuard(step, steps[0]!, source),
    );
    if (endIndex !== -1) runs.push({ guards: steps.slice(0, endIndex), end: steps[endIndex]!, steps });
    start = stop + 1;
  }
  return runs;
}

/** In `a && a.b === a.c` the guard also protects the other side, which an optional chain would not skip. */
function needsGuard(step: Step, guard: Step, source: Source): boolean {
  if (step.kind !== 'comparison') return false;
  const { root, accesses } = guard.path;
  const firstOptional = accesses.findIndex((access) => access.optional);
  const guarded = { root, accesses: firstOptional === -1 ? accesses : accesses.slice(0, firstOptional) };
  for (const node of walk(step.other)) {
    const isName = node.parent?.type === 'MemberExpression' && !node.parent.computed && node.parent.property === node;
    if (!isName && startsWith(pathOf(node), guarded, source)) return true;
  }
  return false;
}
