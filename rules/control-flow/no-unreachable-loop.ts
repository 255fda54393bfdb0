import { defineRule, option, type Flow, type NodeOf } from 'tslint-ng';

const LOOPS = ['WhileStatement', 'DoWhileStatement', 'ForStatement', 'ForInStatement', 'ForOfStatement'] as const;

type Loop = NodeOf<(typeof LOOPS)[number]>;

/** Whether an edge of the graph leads from the body, or past it, back to the loop's head. */
function canRepeat(loop: Loop, flow: Flow): boolean {
  const { segments } = flow.graphOf(flow.rootAround(loop));
  const start = segments.findIndex(({ isReachable, entered }) => isReachable && entered.includes(loop));
  const body = segments.findIndex(({ index, entered }) => index > start && entered.includes(loop.body));
  return segments.slice(start + 1, body + 1).some(({ previous }) => previous.some(({ index }) => index >= body));
}

export default defineRule({
  name: 'no-unreachable-loop',
  summary: 'Finds loops that cannot run a second time.',
  why: 'When every path through the body ends in `break`, `return` or `throw`, one of them is usually misplaced. If once is enough, an `if` says so.',
  examples: {
    bad: ['for (const row of rows) {\n  if (row.dirty) save(row);\n  break;\n}'],
    good: ['for (const row of rows) {\n  if (row.dirty) {\n    save(row);\n    break;\n  }\n}'],
  },
  options: [
    option.object({ ignore: option.list(option.choice(LOOPS)).default([]).describe('Kinds of loop to skip.') }),
  ],
  messages: { once: 'Every path leaves this loop in its first turn. Move the exit into a condition, or use an `if`.' },
  visit: ({ flow, options: [{ ignore }], report }) => ({
    [LOOPS.join(', ')](node: Loop) {
      if (ignore.includes(node.type) || flow.canComplete(node.body) || !flow.isReachable(node)) return;
      if (!canRepeat(node, flow)) report({ node, messageId: 'once' });
    },
  }),
});
