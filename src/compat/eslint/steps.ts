import type { TSESTree } from '@typescript-eslint/types';
import { childrenOf } from '../../syntax/children.ts';
import { codePathEventsOf } from './code-paths/events.ts';

/** As ESLint's `sourceCode.traverse` gives them. A kind of 1 visits a node, and a phase of 1 enters it. */
type Step =
  | { type: 'visit'; kind: 1; target: TSESTree.Node; phase: 1 | 2; args: unknown[] }
  | { type: 'call'; kind: 2; target: string; args: readonly unknown[] };

/** The visits to each node, with the events of code paths between them. */
export function stepsOf(ast: TSESTree.Program): Step[] {
  const events = codePathEventsOf(ast);
  const steps: Step[] = [];
  let [visits, next] = [0, 0];
  const addEvents = (): void => {
    for (; events[next]?.step === visits; next++) {
      steps.push({ type: 'call', kind: 2, target: events[next]!.name, args: events[next]!.args });
    }
  };
  const addVisit = (target: TSESTree.Node, phase: 1 | 2): void => {
    addEvents();
    visits++;
    steps.push({ type: 'visit', kind: 1, target, phase, args: [target, target.parent ?? null] });
  };
  const visit = (node: TSESTree.Node): void => {
    addVisit(node, 1);
    childrenOf(node).forEach(visit);
    addVisit(node, 2);
  };
  visit(ast);
  addEvents();
  return steps;
}
