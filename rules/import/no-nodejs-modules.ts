import { defineRule, option } from 'tslint-ng';
import { isCoreModule } from './shared/origins.ts';
import { onModuleReference } from './shared/references.ts';

export default defineRule({
  name: 'import/no-nodejs-modules',
  summary: 'Finds imports of the modules that are built into Node.js.',
  why: 'Code for a browser cannot load them. The setting `import/core-modules` lists further modules that count as built in.',
  examples: {
    bad: ["import { randomUUID } from 'node:crypto';"],
    good: ['const id = crypto.randomUUID();'],
  },
  options: [
    option.object({
      allow: option.list(option.string()).default([]).describe('Modules to allow, spelt as in the import.'),
    }),
  ],
  messages: { builtIn: '`{{name}}` is built into Node.js, and missing elsewhere. Use a web API or a package.' },
  visit: ({ settings, options: [{ allow }], report }) =>
    onModuleReference(({ node, specifier: { value: name } }) => {
      if (isCoreModule(name, settings) && !allow.includes(name)) report({ node, messageId: 'builtIn', data: { name } });
    }),
});
