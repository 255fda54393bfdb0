import { defineRule, option, type TSESTree } from 'tslint-ng';
import { implementsOverloads } from '../shared/syntax/overload-groups.ts';
import { usesThis } from './shared/this-uses.ts';

export default defineRule({
  name: 'func-style',
  summary: 'Finds named functions that are not written in the chosen style, as declarations or as expressions.',
  why: 'A declaration can be called before its line, and a function in a variable cannot. With one style, readers need not check which it is. Default exports, overloads and arrow functions that use `this` have only one form, and are allowed.',
  examples: {
    bad: ['function save() {}', { code: 'const save = () => {};', options: ['declaration'] }],
    good: ['const save = () => {};', { code: 'function save() {}', options: ['declaration'] }],
  },
  options: [
    option.choice(['declaration', 'expression']).default('expression').describe('The style to use.'),
    option.object({
      allowArrowFunctions: option.boolean().default(false).describe('Allow arrow functions in either style.'),
      allowTypeAnnotation: option.boolean().default(false).describe('Allow a function in a variable that has a type.'),
      overrides: option
        .object({
          namedExports: option.choice(['declaration', 'expression', 'ignore']).describe('The style of named exports.'),
        })
        .describe('Places that have a style of their own.'),
    }),
  ],
  messages: {
    useDeclaration: 'Functions are written as declarations here. Write `function name() {}`.',
    useExpression: 'Functions are written as expressions here. Assign this one to a `const`.',
  },
  visit({ source, options: [style, { allowArrowFunctions, allowTypeAnnotation, overrides }], report }) {
    function styleOf({ parent }: TSESTree.Node): string {
      return (parent!.type === 'ExportNamedDeclaration' && overrides.namedExports) || style;
    }
    return {
      FunctionDeclaration(node) {
        if (styleOf(node) !== 'expression' || node.parent.type === 'ExportDefaultDeclaration') return;
        const statement = node.parent.type === 'ExportNamedDeclaration' ? node.parent : node;
        if (!implementsOverloads(statement, source)) report({ node, messageId: 'useExpression' });
      },
      VariableDeclarator(node) {
        const { id, init, parent } = node;
        if (styleOf(parent) !== 'declaration' || (allowTypeAnnotation && id.typeAnnotation)) return;
        const isPlainArrow = init?.type === 'ArrowFunctionExpression' && !allowArrowFunctions && !usesThis(init);
        if (isPlainArrow || init?.type === 'FunctionExpression') report({ node, messageId: 'useDeclaration' });
      },
    };
  },
});
