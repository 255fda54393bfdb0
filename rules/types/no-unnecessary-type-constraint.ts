import { defineRule, type Source, type TSESTree } from 'tslint-ng';

/** In these files `<T>() => …` would be read as JSX, or is reserved for it. */
const JSX_AWARE_FILE = /\.(?:tsx|[cm]ts)$/i;

function needsComma(parameter: TSESTree.TSTypeParameter, list: TSESTree.Node, source: Source): boolean {
  if (list.parent?.type !== 'ArrowFunctionExpression' || !JSX_AWARE_FILE.test(source.path)) return false;
  return (
    !parameter.default && source.tokenBefore(parameter)?.value === '<' && source.tokenAfter(parameter)?.value !== ','
  );
}

export default defineRule({
  name: 'no-unnecessary-type-constraint',
  summary: 'Finds type parameters that extend `any` or `unknown`.',
  why: 'A type parameter accepts every type already, so the constraint only adds noise. In a `.tsx` file, write `<T,>` to keep an arrow function apart from JSX.',
  examples: {
    bad: ['function first<T extends unknown>(items: T[]) {}', 'interface Box<T extends any> {\n  value: T;\n}'],
    good: ['function first<T>(items: T[]) {}', 'interface Box<T extends object> {\n  value: T;\n}'],
  },
  presets: { recommended: true },
  messages: {
    needless: '`{{name}}` accepts every type without `extends {{constraint}}`. Remove the constraint.',
    remove: 'Remove the constraint.',
  },
  visit: ({ source, report }) => ({
    TSTypeParameter(node) {
      const { name, constraint, parent } = node;
      if (constraint?.type !== 'TSAnyKeyword' && constraint?.type !== 'TSUnknownKeyword') return;
      if (parent.type !== 'TSTypeParameterDeclaration') return;
      const end = source.outerRange(constraint)[1];
      report({
        node,
        messageId: 'needless',
        data: { name: name.name, constraint: source.textOf(constraint) },
        suggestions: [
          {
            messageId: 'remove',
            fix: (edit) => edit.replace([name.range[1], end], needsComma(node, parent, source) ? ',' : ''),
          },
        ],
      });
    },
  }),
});
