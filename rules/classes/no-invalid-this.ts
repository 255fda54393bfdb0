import { defineRule, option } from 'tslint-ng';
import { ownerOfThis } from 'tslint-ng/ast';
import { getOrCreate } from '../shared/collections.ts';
import { hasBoundThis, type PlainFunction } from '../shared/syntax/this-binding.ts';

export default defineRule({
  name: 'no-invalid-this',
  summary: 'Finds `this` outside classes, methods and functions that are given one.',
  why: 'In strict code, `this` is `undefined` at the top of a module and in a function that is called plainly. Use an arrow function to keep the outer `this`, or declare a `this` parameter.',
  examples: {
    bad: ['items.forEach(function (item) {\n  this.add(item);\n});'],
    good: ['function close(this: Dialog) {\n  this.open = false;\n}'],
  },
  presets: { all: true },
  options: [
    option.object({
      capIsConstructor: option
        .boolean()
        .default(true)
        .describe('Take a function with a capitalized name for a constructor.'),
    }),
  ],
  messages: {
    unbound: 'Nothing gives this function a `this`. Use an arrow function or a method, or declare a `this` parameter.',
    topLevel: '`this` is `undefined` at the top of a module. Name the object that you mean.',
  },
  visit({ source, scopes, options: [{ capIsConstructor }], report }) {
    const verdicts = new Map<PlainFunction, boolean>();

    function lacksThis(fn: PlainFunction): boolean {
      if (hasBoundThis(fn, capIsConstructor, source)) return false;
      // Sloppy code gets the global object.
      return source.sourceType === 'module' || scopes.of(fn).isStrict;
    }

    return {
      ThisExpression(node) {
        const owner = ownerOfThis(node);
        if (owner.type === 'Program') {
          if (source.sourceType === 'module') report({ node, messageId: 'topLevel' });
        } else if (owner.type === 'FunctionDeclaration' || owner.type === 'FunctionExpression') {
          if (getOrCreate(verdicts, owner, () => lacksThis(owner))) report({ node, messageId: 'unbound' });
        }
      },
    };
  },
});
