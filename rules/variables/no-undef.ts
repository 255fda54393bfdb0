import { defineRule, option } from 'tslint-ng';
import { isUnary } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-undef',
  summary: 'Finds names that are neither declared nor known as globals.',
  why: 'Reading an undeclared name throws a `ReferenceError`. It is usually misspelt or lacks an import. If the environment provides it, list it among the globals of the config or in a `/* global */` comment.',
  examples: { bad: ['const total = 1;\nMath.round(totl);'], good: ['const total = 1;\nMath.round(total);'] },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  options: [
    option.object({
      typeof: option.boolean().default(false).describe('Also report `typeof name`, which does not throw.'),
    }),
  ],
  messages: { undeclared: "`{{name}}` is not declared. Declare it, import it, or add it to the config's globals." },
  visit: ({ scopes, options: [{ typeof: checksTypeof }], report }) => ({
    Program() {
      for (const { identifier } of scopes.global.through) {
        const { name, parent } = identifier;
        if (!checksTypeof && isUnary(parent, 'typeof')) continue;
        report({ node: identifier, messageId: 'undeclared', data: { name } });
      }
    },
  }),
});
