import { defineRule, option } from 'tslint-ng';
import { reassignmentsOf } from '../shared/variables/writes.ts';

export default defineRule({
  name: 'no-global-assign',
  summary: 'Finds assignments to read-only globals.',
  why: 'Replacing a global changes it for every other script and library. Often a declaration was forgotten. Mark a global as `writable` in the config if it is meant to change.',
  examples: { bad: ['Map = createMap();'], good: ['const map = createMap();'] },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      exceptions: option.list(option.string()).default([]).describe('Globals that may be assigned to.'),
    }),
  ],
  messages: { readOnly: '`{{name}}` is a read-only global. Declare a variable of your own.' },
  visit: ({ scopes, options: [{ exceptions }], report }) => ({
    Program() {
      for (const variable of scopes.global.variables) {
        const { name, references } = variable;
        // Beside an ESLint rule, the scope also holds each global that the file does not use.
        if (references.length === 0) continue;
        const known = scopes.knownGlobal(name);
        if (!known?.isValue || known.isWritable || exceptions.includes(name)) continue;
        for (const { identifier } of reassignmentsOf(variable)) {
          report({ node: identifier, messageId: 'readOnly', data: { name } });
        }
      }
    },
  }),
});
