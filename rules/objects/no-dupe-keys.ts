import { defineRule, type TSESTree } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';

/** Only `__proto__: value` does; any other form of that key makes an ordinary property. */
function setsPrototype(property: TSESTree.Property, name: string): boolean {
  const { kind, computed, shorthand, method } = property;
  return name === '__proto__' && kind === 'init' && !computed && !shorthand && !method;
}

export default defineRule({
  name: 'no-dupe-keys',
  summary: 'Finds a key that an object literal gives twice.',
  why: 'The later value silently replaces the earlier one, so one of them is a mistake, often a copied line whose key was not changed.',
  examples: {
    bad: ['const margin = { top: 4, top: 8 };'],
    good: ['const margin = { top: 4, bottom: 8 };'],
  },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: {
    repeated: 'The key `{{name}}` is given twice, so the earlier value is lost. Rename or remove one.',
    earlier: 'It is also given here.',
  },
  visit: ({ report }) => ({
    ObjectExpression({ properties }) {
      if (properties.length < 2) return;
      // A value takes both halves of a property; a getter and a setter take one each.
      const readable = new Map<string, TSESTree.Node>();
      const writable = new Map<string, TSESTree.Node>();
      for (const property of properties) {
        if (property.type !== 'Property') continue;
        const name = getPropertyName(property);
        if (name === null || setsPrototype(property, name)) continue;
        const { key, kind } = property;
        const earlier = (kind !== 'set' && readable.get(name)) || (kind !== 'get' && writable.get(name));
        if (earlier) {
          report({
            node: key,
            messageId: 'repeated',
            data: { name },
            related: [{ node: earlier, messageId: 'earlier' }],
          });
        }
        if (kind !== 'set') readable.set(name, key);
        if (kind !== 'get') writable.set(name, key);
      }
    },
  }),
});
