import { defineProjectRule } from 'tslint-ng';
import { follow, importsWithTables } from './shared/export-tables.ts';
import { collectModule } from './shared/module-summary.ts';

const EXAMPLE_FILES = { 'engine.ts': 'export function start() {}\nexport default class Engine {}' };

export default defineProjectRule({
  name: 'import/no-named-as-default',
  summary: 'Finds default imports that take the name of a named export.',
  why: 'The braces were probably forgotten. If not, readers will take the import for the export of that name.',
  examples: {
    bad: [{ code: "import start from './engine';", files: EXAMPLE_FILES }],
    good: [{ code: "import Engine, { start } from './engine';", files: EXAMPLE_FILES }],
  },
  presets: { import: 'warn' },
  messages: {
    named: '`{{from}}` also has a named export `{{local}}`. Import that in braces, or give the default another name.',
  },
  collect: collectModule,
  async check(context) {
    for (const { table, from, local, range } of await importsWithTables(context, ({ form }) => form === 'default')) {
      if (!table.names.has('default') || !table.names.has(local!)) continue;
      const [first, second] = await Promise.all(
        ['default', local!].map((name) => follow(table, name, context.project)),
      );
      // A barrel may pass one thing on under both names.
      if (first!.identity !== second!.identity) context.report({ range, messageId: 'named', data: { from, local } });
    }
  },
});
