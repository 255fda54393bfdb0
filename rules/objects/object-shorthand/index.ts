import { defineRule, fixOrSuggest, option, type Source, type TSESTree } from 'tslint-ng';
import { getPropertyName, isStringLiteral, stringValueOf } from 'tslint-ng/ast';
import { implicitBindingsUsedBy } from '../../shared/syntax/implicit-bindings.ts';
import { regexFrom } from '../../shared/options/patterns.ts';
import { toFunction, toMethod, type FunctionValue } from './rewrites.ts';

/** Accessors and spreads have one form only, and `__proto__` changes its meaning with its form. */
function hasTwoForms(node: TSESTree.Property): boolean {
  return node.kind === 'init' && (node.computed || getPropertyName(node) !== '__proto__');
}

function repeatsKey({ key, value, computed }: TSESTree.Property): boolean {
  if (computed || value.type !== 'Identifier') return false;
  return value.name === (key.type === 'Identifier' ? key.name : stringValueOf(key));
}

function holdsAnonymousFunction({ value }: TSESTree.Property): boolean {
  return value.type === 'FunctionExpression' && !value.id;
}

function hasConstructorName(property: TSESTree.Property): boolean {
  const { key } = property;
  return /^[_$\d]*\p{Lu}/u.test(key.type === 'Identifier' ? key.name : (getPropertyName(property) ?? ''));
}

// The shorthand has no place for a JSDoc cast.
function hasTypeComment(property: TSESTree.Property, source: Source): boolean {
  if (!source.textOf(property).includes('@type')) return false;
  return source.commentsIn(property).some(({ type, value }) => type === 'Block' && /^\*[^]*@type/.test(value));
}

export default defineRule({
  name: 'object-shorthand',
  summary: 'Finds properties and methods of object literals that could be written shorter, or that should not be.',
  why: '`{ name }` and `{ save() {} }` say the same as `{ name: name }` and `{ save: function () {} }` with less to read. A method cannot be called with `new`, so a function named like a constructor is not fixed automatically.',
  examples: {
    bad: [
      'const user = { name: name };',
      'const store = { save: function () {} };',
      { code: 'const user = { name, age: 40 };', options: ['consistent'] },
    ],
    good: ['const user = { name };', 'const store = { save() {}, size: () => 0 };'],
  },
  fixable: true,
  options: [
    option
      .choice(['always', 'methods', 'properties', 'never', 'consistent', 'consistent-as-needed'])
      .default('always')
      .describe(
        'Where to use the shorthand. `consistent` wants it for all keys of an object or none; `consistent-as-needed` also wants it where all keys allow it.',
      ),
    option.object({
      avoidQuotes: option.boolean().default(false).describe('Use the long form for a key in quotes.'),
      ignoreConstructors: option.boolean().default(false).describe('Allow `function` for a capitalized key.'),
      methodsIgnorePattern: option
        .pattern()
        .describe('Allow the long form for functions whose key matches this pattern.'),
      avoidExplicitReturnArrows: option
        .boolean()
        .default(false)
        .describe('Also turn arrow functions with a block body into methods.'),
    }),
  ],
  checkOptions([mode, settings]) {
    if (mode === 'always' || mode === 'methods') return undefined;
    const unused = Object.entries(settings).find(
      ([name, value]) => value && !(mode === 'properties' && name === 'avoidQuotes'),
    );
    return unused && `"${unused[0]}" has no effect with "${mode}".`;
  },
  messages: {
    shortenProperty: 'The value repeats the key. Write just `{{name}}`.',
    shortenMethod: 'This property holds a function. Write it as a method.',
    expandProperty: 'This property is shorthand. Write it as `{{name}}: {{name}}`.',
    expandMethod: 'This method is shorthand. Write it as a property that holds a `function`.',
    mixed: 'This object mixes shorthand with long-form keys. Keep to one form.',
    shortenAll: 'Every key of this object can be written as shorthand. Shorten them.',
    toMethod: 'Make it a method.',
  },
  visit({ source, options: [mode, settings], report }) {
    const { avoidQuotes, ignoreConstructors, methodsIgnorePattern, avoidExplicitReturnArrows } = settings;

    function checkShorthand(node: TSESTree.Property): void {
      const { key, value } = node;
      if (node.shorthand && mode === 'never') {
        const name = source.textOf(key);
        report({
          node,
          messageId: 'expandProperty',
          data: { name },
          fix: (edit) => edit.insertAfter(key, `: ${name}`),
        });
      } else if (value.type === 'FunctionExpression' && (mode === 'never' || (avoidQuotes && isStringLiteral(key)))) {
        if (implicitBindingsUsedBy(value).has('super')) return;
        report({ node, messageId: 'expandMethod', fix: (edit) => toFunction(node, value, edit, source) });
      }
    }

    function checkFunction(node: TSESTree.Property, fn: FunctionValue): void {
      const isArrow = fn.type === 'ArrowFunctionExpression';
      if (fn.id || (isArrow && !(avoidExplicitReturnArrows && fn.body.type === 'BlockStatement'))) return;
      if (ignoreConstructors && hasConstructorName(node)) return;
      const name = getPropertyName(node);
      if (methodsIgnorePattern && name !== null && regexFrom(methodsIgnorePattern).test(name)) return;
      const used = implicitBindingsUsedBy(fn);
      if (isArrow && [...used].some((part) => part !== 'eval')) return;
      report({
        node,
        messageId: 'shortenMethod',
        ...fixOrSuggest(!used.has('eval'), {
          messageId: 'toMethod',
          fix: (edit) => toMethod(node, fn, edit, source),
        }),
      });
    }

    function checkLongForm(node: TSESTree.Property): void {
      const { key, value } = node;
      if (mode === 'never' || (avoidQuotes && isStringLiteral(key))) return;
      if (value.type === 'FunctionExpression' || value.type === 'ArrowFunctionExpression') {
        if (mode !== 'properties') checkFunction(node, value);
      } else if (mode !== 'methods' && repeatsKey(node) && !hasTypeComment(node, source)) {
        const name = source.textOf(value);
        report({ node, messageId: 'shortenProperty', data: { name }, fix: (edit) => edit.replace(node, name) });
      }
    }

    function checkConsistency(node: TSESTree.ObjectExpression, properties: readonly TSESTree.Property[]): void {
      const long = properties.filter(({ shorthand, method }) => !shorthand && !method);
      if (long.length === 0) return;
      if (long.length < properties.length) return report({ node, messageId: 'mixed' });
      if (mode === 'consistent-as-needed' && long.every((each) => repeatsKey(each) || holdsAnonymousFunction(each))) {
        report({ node, messageId: 'shortenAll' });
      }
    }
    return {
      ObjectExpression(node) {
        const properties = node.properties.filter((each) => each.type === 'Property').filter(hasTwoForms);
        if (mode === 'consistent' || mode === 'consistent-as-needed') return checkConsistency(node, properties);
        for (const property of properties) {
          if (property.shorthand || property.method) checkShorthand(property);
          else checkLongForm(property);
        }
      },
    };
  },
});
