import { defineRule, option } from 'tslint-ng';
import { isInAmbientContext } from 'tslint-ng/ast';
import { loopAssigningTo } from '../shared/syntax/binding-patterns.ts';
import { nameRange } from './shared/declaration-ranges.ts';

export default defineRule({
  name: 'init-declarations',
  summary: 'Finds variables that are declared without a value, or else those declared with one.',
  why: 'A variable that gets its value in its declaration is never `undefined` by accident. `never` suits code that keeps declarations and assignments apart.',
  examples: {
    bad: ['let total;', { code: 'let total = 0;', options: ['never'] }],
    good: ['let total = 0;', 'declare let version: string;'],
  },
  presets: { all: true },
  options: [
    option.choice(['always', 'never']).default('always').describe('Whether a declaration gives its variable a value.'),
    option.object({
      ignoreForLoopInit: option.boolean().default(false).describe('With `never`, allow values in the head of a loop.'),
    }),
  ],
  messages: {
    missing: '`{{name}}` is declared without a value. Give it one here.',
    unwanted: '`{{name}}` gets a value in its declaration. Assign it in a separate statement.',
  },
  visit: ({ source, options: [mode, { ignoreForLoopInit }], report }) => ({
    VariableDeclarator(node) {
      const { id, init, parent: declaration } = node;
      if (id.type !== 'Identifier') return;
      const isIterated = loopAssigningTo(declaration) !== undefined;
      const hasValue = init !== null || isIterated;
      if (hasValue === (mode === 'always') || isInAmbientContext(node, source)) return;
      const data = { name: id.name };
      if (!hasValue) {
        report({ range: nameRange(id), messageId: 'missing', data });
      } else if (declaration.kind === 'let' || declaration.kind === 'var') {
        const { parent } = declaration;
        const isInLoopHead = isIterated || (parent.type === 'ForStatement' && parent.init === declaration);
        if (!(ignoreForLoopInit && isInLoopHead)) report({ node, messageId: 'unwanted', data });
      }
    },
  }),
});
