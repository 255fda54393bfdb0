import { defineRule, option, type TSESTree } from 'tslint-ng';
import { findAncestor, isFunction } from 'tslint-ng/ast';
import { addToGroup } from '../shared/collections.ts';
import { findAttribute } from '../shared/jsx/attributes.ts';
import { isJsx, type Jsx } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { callOfMethod } from '../shared/syntax/method-calls.ts';
import { isChildrenCall } from './shared/api.ts';
import { returnedValuesOf } from './shared/components.ts';
import { fragmentNameOf, pragmaOf } from './shared/settings.ts';

function keyOf(node: TSESTree.Node | null): TSESTree.JSXAttribute | undefined {
  return node?.type === 'JSXElement' ? findAttribute(node.openingElement, 'key') : undefined;
}

function followsSpread({ parent, range }: TSESTree.JSXAttribute): boolean {
  return parent.attributes.some((other) => other.type === 'JSXSpreadAttribute' && other.range[0] < range[0]);
}

export default defineRule({
  name: 'react/jsx-key',
  summary: 'Finds elements in an array, or made by `map` or `Array.from`, that have no `key`.',
  why: 'Without keys React matches the items of a list by position. When the list changes, state and focus end up on the wrong item.',
  examples: {
    bad: [jsx('users.map((user) => <li>{user.name}</li>);')],
    good: [jsx('users.map((user) => <li key={user.id}>{user.name}</li>);')],
  },
  presets: { react: true },
  options: [
    option.object({
      checkFragmentShorthand: option.boolean().default(false).describe('Also reports `<>`, which cannot have a key.'),
      checkKeyMustBeforeSpread: option
        .boolean()
        .default(false)
        .describe('Reports a `key` after a spread, for which the JSX transform falls back to `createElement`.'),
      warnOnDuplicates: option.boolean().default(false).describe('Reports siblings that have the same key.'),
    }),
  ],
  messages: {
    missing: 'This element is an item of a list, and has no `key`. Give it one that identifies the item.',
    fragment: 'This fragment is an item of a list, and `<>` cannot have a key. Write `<{{name}} key={…}>`.',
    afterSpread: 'A `key` here follows a spread. Move it before the spread.',
    duplicate: 'A sibling has the same key, so React may drop or repeat one of them. Make each key unique.',
  },
  visit(context) {
    const {
      source,
      settings,
      report,
      options: [options],
    } = context;

    /** `Children.toArray` gives keys to what it gets. */
    function getsKeys(node: Jsx): boolean {
      return findAncestor(node, (ancestor) => isChildrenCall(ancestor, 'toArray', context)) !== undefined;
    }

    function checkItem(node: Jsx): void {
      if (node.type === 'JSXElement') {
        if (!keyOf(node) && !getsKeys(node)) report({ node, messageId: 'missing' });
      } else if (options.checkFragmentShorthand && !getsKeys(node)) {
        report({ node, messageId: 'fragment', data: { name: `${pragmaOf(context)}.${fragmentNameOf(settings)}` } });
      }
    }

    function checkKeys(node: TSESTree.Node, siblings: readonly (TSESTree.Node | null)[]): void {
      if (!options.checkKeyMustBeforeSpread && !options.warnOnDuplicates) return;
      const keys = siblings.flatMap((sibling) => keyOf(sibling) ?? []);
      if (options.checkKeyMustBeforeSpread && keys.some(followsSpread)) report({ node, messageId: 'afterSpread' });
      if (!options.warnOnDuplicates) return;
      const byValue = new Map<string, TSESTree.JSXAttribute[]>();
      for (const key of keys) addToGroup(byValue, source.textOf(key.value ?? key), key);
      const duplicates = [...byValue.values()].filter((group) => group.length > 1).flat();
      for (const key of duplicates) report({ node: key, messageId: 'duplicate' });
    }

    return {
      ArrayExpression(node) {
        for (const item of node.elements) if (isJsx(item)) checkItem(item);
        checkKeys(node, node.elements);
      },
      JSXElement: (node) => checkKeys(node, node.children),
      CallExpression(node) {
        const method = callOfMethod(node, ['from', 'map']);
        const callback = method && node.arguments[method.name === 'map' ? 0 : 1];
        if (!isFunction(callback)) return;
        for (const item of returnedValuesOf(callback).filter(isJsx)) {
          checkItem(item);
          checkKeys(item, [item]);
        }
      },
    };
  },
});
