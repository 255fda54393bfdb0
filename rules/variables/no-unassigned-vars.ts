import { defineRule } from 'tslint-ng';
import { isInAmbientContext } from 'tslint-ng/ast';
import { loopAssigningTo } from '../shared/syntax/binding-patterns.ts';
import { writesOf } from '../shared/variables/writes.ts';

export default defineRule({
  name: 'no-unassigned-vars',
  summary: 'Finds variables that are read but never given a value.',
  why: 'Such a variable is always `undefined`, so an assignment is probably missing.',
  examples: {
    bad: ['let status;\nif (status === 200) done();'],
    good: ['let status;\nstatus = fetchStatus();\nif (status === 200) done();'],
  },
  presets: { 'js-recommended': true },
  messages: { unassigned: '`{{name}}` is never given a value, so it is always `undefined`. Assign it, or remove it.' },
  visit: ({ source, scopes, report }) => ({
    VariableDeclarator(node) {
      const { init, parent } = node;
      if (init || parent.kind === 'const' || loopAssigningTo(parent) || isInAmbientContext(node, source)) return;
      const [variable] = scopes.declaredBy(node);
      if (!variable?.references.length || writesOf(variable).length > 0) return;
      // A parameter or a function of the same name gives a `var` its value.
      if (variable.defs.some(({ type }) => type === 'Parameter' || type === 'FunctionName')) return;
      report({ node, messageId: 'unassigned', data: { name: variable.name } });
    },
  }),
});
