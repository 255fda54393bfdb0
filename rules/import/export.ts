import { defineProjectRule } from 'tslint-ng';
import { addToGroup } from '../shared/collections.ts';
import { tableOf } from './shared/export-tables.ts';
import { collectModule, type Export } from './shared/module-summary.ts';

export default defineProjectRule({
  name: 'import/export',
  summary: 'Finds names that a module exports twice, and `export *` from a module with no names.',
  why: 'If two `export *` statements bring different things under one name, the module exports neither, and an export of its own hides both. Nothing warns of that at run time.',
  examples: {
    bad: ['const a = 1, b = 2;\nexport { a as size, b as size };'],
    good: ['const a = 1, b = 2;\nexport { a as width, b as height };'],
  },
  presets: { import: true },
  messages: {
    twice: '`{{name}}` is exported more than once. Remove or rename all but one.',
    empty: '`{{from}}` has no named exports, so this exports nothing. Remove it, or pass on its default by name.',
  },
  collect: collectModule,
  async check(context) {
    const { facts, report } = context;
    const { exports, stars } = facts[0]!;
    const claims = new Map<string, Export[]>();
    const add = (claim: Export): void => {
      if (claim.space !== 'merging') addToGroup(claims, `${claim.space} ${claim.name}`, claim);
    };
    exports.forEach(add);
    const tables = await Promise.all(stars.map(({ from }) => tableOf(from, context)));
    for (const [index, { from, range, whole }] of stars.entries()) {
      const table = tables[index];
      if (!table) continue;
      const named = [...table.names.values()].filter(({ name }) => name !== 'default');
      if (named.length === 0 && !table.isOpen) report({ range, messageId: 'empty', data: { from } });
      for (const each of named) add({ ...each, range: whole });
    }
    for (const group of claims.values()) {
      if (group.length > 1) for (const { name, range } of group) report({ range, messageId: 'twice', data: { name } });
    }
  },
});
