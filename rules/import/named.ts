import { defineProjectRule, option } from 'tslint-ng';
import { follow, importsWithTables } from './shared/export-tables.ts';
import { collectModule } from './shared/module-summary.ts';

const EXAMPLE_FILES = { 'engine.ts': 'export function start() {}' };

export default defineProjectRule({
  name: 'import/named',
  summary: 'Finds named imports that their module does not export.',
  why: 'Such an import stops the module from loading, or is `undefined` after bundling. Modules in CommonJS and imports of types are not checked.',
  examples: {
    bad: [{ code: "import { stop } from './engine';", files: EXAMPLE_FILES }],
    good: [{ code: "import { start } from './engine';", files: EXAMPLE_FILES }],
  },
  presets: { import: true },
  options: [
    option.object({
      commonjs: option.boolean().default(false).describe('Also check `const { name } = require(…)`.'),
    }),
  ],
  messages: {
    missing: '`{{from}}` does not export `{{name}}`. Correct the name, or export it there.',
    broken: '`{{from}}` passes `{{name}}` on from a module that does not export it. Correct that re-export.',
  },
  collect: collectModule,
  async check(context) {
    const [{ commonjs }] = context.options;
    const imports = await importsWithTables(
      context,
      ({ form, isType }) => !isType && (form === 'named' || (commonjs && form === 'require')),
    );
    for (const { table, from, name, range } of imports) {
      if (!(await follow(table, name, context.project)).isBroken) continue;
      context.report({ range, messageId: table.names.has(name) ? 'broken' : 'missing', data: { from, name } });
    }
  },
});
