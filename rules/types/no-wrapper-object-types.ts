import { defineRule, fixOrSuggest, type TSESTree } from 'tslint-ng';
import { isNodeOfTypes } from 'tslint-ng/ast';
import { visitGlobalTypes } from './shared/global-types.ts';

const WRAPPERS = new Set(['BigInt', 'Boolean', 'Number', 'Object', 'String', 'Symbol']);

const computesType = isNodeOfTypes(['TSConditionalType', 'TSIndexedAccessType', 'TSTypeOperator', 'TSTypePredicate']);

/** Whether the code shows that the wrapper is meant: its members are inspected, or a `new` is assigned to it. */
function reliesOnWrapper({ parent }: TSESTree.TSTypeReference): boolean {
  if (parent.type !== 'TSTypeAnnotation') return computesType(parent);
  const owner = parent.parent;
  if (owner.type === 'PropertyDefinition') return owner.value?.type === 'NewExpression';
  return (
    computesType(owner) || (owner.parent?.type === 'VariableDeclarator' && owner.parent.init?.type === 'NewExpression')
  );
}

export default defineRule({
  name: 'no-wrapper-object-types',
  summary: 'Finds `String`, `Number`, `Boolean`, `BigInt`, `Symbol` and `Object` used as types.',
  why: 'The capitalized types describe wrapper objects, which are always truthy, compare by identity and cannot be passed where the primitive is expected. `Object` accepts primitives too. The lower-case types are nearly always the ones meant.',
  examples: {
    bad: ['let title: String;', 'function merge(base: Object) {}'],
    good: ['let title: string;', 'function merge(base: object) {}'],
  },
  presets: { recommended: true },
  fixable: true,
  messages: {
    wrapper: '`{{name}}` is the type of a wrapper object, not of the primitive. Use `{{keyword}}`.',
    anyValue: '`Object` also accepts primitives. Use `object`, or `unknown` for any value.',
    replace: 'Use `{{keyword}}`.',
  },
  visit: ({ scopes, report }) =>
    visitGlobalTypes(WRAPPERS, scopes, (node) => {
      const { name, parent } = node;
      const data = { name, keyword: name.toLowerCase() };
      report({
        node,
        messageId: name === 'Object' ? 'anyValue' : 'wrapper',
        data,
        // `object` turns away the primitives that `Object` let in.
        ...(parent.type === 'TSTypeReference' &&
          fixOrSuggest(name !== 'Object' && !reliesOnWrapper(parent), {
            messageId: 'replace',
            data,
            fix: (edit) => edit.replace(node, data.keyword),
          })),
      });
    }),
});
