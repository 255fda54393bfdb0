import { defineRule } from 'tslint-ng';
import { RuleTester } from 'tslint-ng/testing';
import { lintCase } from '../../src/api/testing/lint-case.ts';

const ruleWith = (visit, more = {}) => defineRule({ name: 'probe', messages: { found: 'Found.' }, visit, ...more });

it('enters parents first and leaves them last, for types, lists and selectors', async () => {
  const seen = [];
  const note = (label) => (node) => void seen.push(`${label} ${node.name ?? node.type}`);
  const visitors = {
    CallExpression: note('enter'),
    'CallExpression:exit': note('exit'),
    'Literal, ArrayExpression': note('list'),
    'CallExpression > Identifier.arguments': note('selected'),
    done: () => void seen.push('done'),
  };
  await lintCase(
    ruleWith(() => visitors),
    'run([1], input)',
    {},
  );
  expect(seen).toEqual([
    'enter CallExpression',
    'list ArrayExpression',
    'list Literal',
    'selected input',
    'exit CallExpression',
    'done',
  ]);
});

it('calls `done` after all typed visitors have their answers', async () => {
  const texts = [];
  const visit = ({ types }) => ({
    async Literal(node) {
      texts.push(await types.textOf(await types.of(node)));
    },
    done: () => void texts.sort().push('done'),
  });
  await lintCase(ruleWith(visit, { needsTypes: true }), '[1, 2]', {});
  expect(texts).toEqual(['1', '2', 'done']);
});

it.each([
  ['throws', () => ({ Literal: () => JSON.parse('{') })],
  ['rejects', () => ({ Literal: () => Promise.reject(new Error('No.')) })],
  ['has a bad selector', () => ({ 'Literal[': () => undefined })],
  ['uses an unknown message', ({ report }) => ({ Literal: (node) => report({ node, messageId: 'other' }) })],
])('names a rule that %s', async (_, visit) => {
  await expect(lintCase(ruleWith(visit), '1', {})).rejects.toThrow('The rule probe could not check this file.');
});

const unwrap = ruleWith(
  ({ source, report }) => ({
    UnaryExpression: (node) =>
      report({ node, messageId: 'found', fix: (edit) => edit.replace(node, source.textOf(node.argument)) }),
  }),
  { fixable: true },
);

new RuleTester().run(unwrap, {
  invalid: [
    { name: 'applies a plain fix', code: '[|void a|]', output: 'a' },
    { name: 'only suggests a fix that drops a comment', code: '[|void /* why */ a|]', suggestions: ['a'] },
    { name: 'only suggests a fix that joins statements', code: 'a\n[|void [b]|]', suggestions: ['a\n[b]'] },
  ],
});
