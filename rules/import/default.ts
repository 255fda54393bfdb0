import { defineProjectRule } from 'tslint-ng';
import { importsWithTables, lacks } from './shared/export-tables.ts';
import { collectModule } from './shared/module-summary.ts';

const EXAMPLE_FILES = { 'engine.ts': 'export function start() {}' };

export default defineProjectRule({
  name: 'import/default',
  summary: 'Finds default imports from a module that has no default export.',
  why: 'Such an import stops the module from loading, or is `undefined` after bundling. Modules in CommonJS are not checked.',
  examples: {
    bad: [{ code: "import start from './engine';", files: EXAMPLE_FILES }],
    good: [{ code: "import { start } from './engine';", files: EXAMPLE_FILES }],
  },
  presets: { import: true },
  messages: { missing: '`{{from}}` has no default export. Import a name in braces, or all of it with `* as`.' },
  collect: collectModule,
  async check(context) {
    for (const { table, from, range } of await importsWithTables(context, ({ form }) => form === 'default')) {
      if (lacks(table, 'default')) context.report({ range, messageId: 'missing', data: { from } });
    }
  },
});
