import { defineRule } from 'tslint-ng';
import { declarationsMergedIn } from './shared/interfaces.ts';

export default defineRule({
  name: 'no-unsafe-declaration-merging',
  summary: 'Finds a class and an interface that share a name.',
  why: "The two merge, and the compiler then assumes that every instance has the interface's members, without checking that the class sets them. Give the interface its own name and let the class implement it.",
  examples: {
    bad: ['interface Cart {\n  items: string[];\n}\nclass Cart {}'],
    good: ['interface HasItems {\n  items: string[];\n}\nclass Cart implements HasItems {\n  items = [];\n}'],
  },
  presets: { recommended: true },
  messages: {
    merged:
      "The class and the interface `{{name}}` merge, and nothing checks that the class sets the interface's members. Rename one of them.",
    other: 'It merges with this declaration.',
  },
  visit: ({ report }) => ({
    ClassDeclaration(node) {
      const { id } = node;
      const interfaces = declarationsMergedIn(node).filter((other) => other.type === 'TSInterfaceDeclaration');
      if (!id || !interfaces[0]) return;
      const problem = { messageId: 'merged', data: { name: id.name } } as const;
      report({ node: id, ...problem, related: [{ node: interfaces[0].id, messageId: 'other' }] });
      for (const merged of interfaces) {
        // A generic pair is reported only at its class, which is where existing disable comments stand.
        if (!merged.typeParameters)
          report({ node: merged.id, ...problem, related: [{ node: id, messageId: 'other' }] });
      }
    },
  }),
});
