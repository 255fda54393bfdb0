import { defineRule } from 'tslint-ng';
import { specifierNameOf } from 'tslint-ng/ast';

export default defineRule({
  name: 'import/no-default-export',
  summary: 'Finds default exports.',
  why: 'Each importer picks its own name for a default export, so one thing gets many names and a rename reaches none of them.',
  examples: {
    bad: ['export default function total() {}'],
    good: ['export function total() {}'],
  },
  messages: {
    default: 'Use a named export in place of this default export.',
    alias: 'Export `{{name}}` under a name, and not as `default`.',
  },
  visit: ({ source, report }) => ({
    ExportDefaultDeclaration(node) {
      report({ node: source.firstToken(node, 'default'), messageId: 'default' });
    },
    ExportSpecifier({ exported, local, parent }) {
      if (specifierNameOf(exported) !== 'default') return;
      const name = specifierNameOf(local);
      const node = source.tokenAfter(source.firstToken(parent))!;
      report({ node, messageId: name === 'default' ? 'default' : 'alias', data: { name } });
    },
  }),
});
