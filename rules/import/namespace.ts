import { defineProjectRule, option } from 'tslint-ng';
import { follow, importsWithTables, lacks, type ExportTable } from './shared/export-tables.ts';
import type { MemberUse } from './shared/member-uses.ts';
import { collectModule } from './shared/module-summary.ts';

const EXAMPLE_FILES = { 'engine.ts': 'export function start() {}' };

export default defineProjectRule({
  name: 'import/namespace',
  summary: 'Finds members of an imported namespace that its module does not export.',
  why: 'Such a member is `undefined`, and nothing says so until it is used. Writing to a member of a namespace throws.',
  examples: {
    bad: [{ code: "import * as engine from './engine';\nengine.stop();", files: EXAMPLE_FILES }],
    good: [{ code: "import * as engine from './engine';\nengine.start();", files: EXAMPLE_FILES }],
  },
  presets: { import: true },
  options: [
    option.object({
      allowComputed: option.boolean().default(false).describe('Allow `space[key]`, which cannot be checked.'),
    }),
  ],
  messages: {
    missing: 'The module behind `{{owner}}` does not export `{{name}}`. Correct the name, or export it there.',
    computed: 'A computed member of `{{owner}}` cannot be checked. Write its name.',
    written: 'The members of `{{owner}}` are read-only. Have the module export a function that makes the change.',
  },
  collect: collectModule,
  async check(context) {
    const { options, project, report } = context;

    async function checkUses(start: ExportTable, exported: string, owner: string, uses: MemberUse[]): Promise<void> {
      const table = uses.length > 0 && (await follow(start, exported, project)).namespace;
      if (!table) return;
      for (const { name, key, whole, isDestructured, write, next } of uses) {
        const [range, data] = [isDestructured ? whole : key, { owner, name }];
        if (write) report({ range: write, messageId: 'written', data });
        if (name === undefined) {
          if (!options[0].allowComputed) report({ range, messageId: 'computed', data });
        } else if (lacks(table, name)) {
          report({ range, messageId: 'missing', data });
        } else {
          await checkUses(table, name, `${owner}.${name}`, next);
        }
      }
    }

    const imports = await importsWithTables(context, ({ uses }) => uses.length > 0);
    await Promise.all(imports.map(({ table, name, local, uses }) => checkUses(table, name, local!, uses)));
  },
});
