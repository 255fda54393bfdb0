import { defineRule, option, type TSESTree } from 'tslint-ng';
import { stringValueOf } from 'tslint-ng/ast';
import { isGlobalNamed } from '../shared/variables/built-in-names.ts';
import { regexFrom } from '../shared/options/patterns.ts';

export default defineRule({
  name: 'no-require-imports',
  summary: 'Finds modules loaded with `require`.',
  why: 'A `require` call has the type `any` in TypeScript, does not exist in ES modules, and hides from bundlers which exports are used. `import` has none of these faults.',
  examples: {
    bad: ["const path = require('node:path');", "import path = require('node:path');"],
    good: ["import path from 'node:path';"],
  },
  presets: { recommended: true },
  options: [
    option.object({
      allow: option.list(option.pattern()).default([]).describe('Patterns for the paths that may be required.'),
      allowAsImport: option.boolean().default(false).describe('Allow `import name = require(…)`.'),
    }),
  ],
  messages: { require: 'This loads a module with `require`. Use `import`.' },
  visit({ scopes, options: [{ allow, allowAsImport }], report }) {
    function isAllowed(argument: TSESTree.Node | undefined): boolean {
      const path = stringValueOf(argument);
      return path !== undefined && allow.some((pattern) => regexFrom(pattern).test(path));
    }
    return {
      CallExpression(node) {
        if (isGlobalNamed(node.callee, 'require', scopes) && !isAllowed(node.arguments[0]))
          report({ node, messageId: 'require' });
      },
      TSExternalModuleReference(node) {
        if (!allowAsImport && !isAllowed(node.expression)) report({ node, messageId: 'require' });
      },
    };
  },
});
