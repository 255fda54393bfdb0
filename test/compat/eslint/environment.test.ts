// What a plugin finds around its rules.
import { project, tsconfig } from '../../support/project.ts';

/** Gives what an ESLint rule reports that shows the value of an expression. */
function shown(expression, { entry = 'demo', files = { 'a.ts': 'a(b); // c\n' } } = {}) {
  const rule = `{ create: (context) => ({ Program: (node) => context.report({ node, message: JSON.stringify(${expression}) }) }) }`;
  const { report } = project({
    'node_modules/demo/index.js': `module.exports = { rules: { show: ${rule} } };`,
    'tslint-ng.config.json': { plugins: { demo: entry }, rules: { 'demo/show': 2 } },
    'tsconfig.json': tsconfig({ lib: ['es5'] }),
    ...files,
  }).check();
  return JSON.parse(report[0].messages[0].message);
}

test('it gets a Program unless its entry says `types: false`', () => {
  const services = `((s) => [Boolean(s.program), s.esTreeNodeToTSNodeMap.get(node.body[0]).getText()])(context.sourceCode.parserServices)`;
  expect(shown(services)).toEqual([true, 'a(b);']);
  expect(shown(services, { entry: { from: 'demo', types: false } })).toEqual([false, 'a(b);']);
});

test("ESLint 8's context has the methods of the source code", () => {
  const found = shown(`[
    context.getFirstTokens(node, 2).map((token) => token.value),
    context.getTokenAfter(node.body[0].expression.callee).value,
    context.getComments(node.body[0]).trailing.map((comment) => comment.value),
    context.sourceCode.scopeManager.acquireAll(node).map((scope) => scope.type),
    [...context.sourceCode.traverse()].filter((step) => step.phase === 1).map((step) => step.target.type),
  ]`);
  expect(found).toEqual([
    ['a', '('],
    '(',
    [' c'],
    ['global', 'module'],
    ['Program', 'ExpressionStatement', 'CallExpression', 'Identifier', 'Identifier'],
  ]);
});

test('its thread looks like the main one', () => {
  expect(shown(`((t) => [t.isMainThread, t.workerData, t.parentPort])(require('worker_threads'))`)).toEqual([
    true,
    null,
    null,
  ]);
});

test('rules of both kinds mix in one plugin, and ours see the same `loc` with or without those of ESLint', () => {
  const made = project({
    'plugin.cjs': `const shapeOf = ({ loc }) => JSON.stringify([{ ...loc }, Object.getPrototypeOf(loc) === Object.prototype]);
      module.exports = { rules: {
        theirs: { create: (context) => ({ Program: (node) => context.report({ node, message: 'Theirs.' }) }) },
        ours: { messages: { m: '{{text}}' }, visit: ({ report, source }) => ({
          Identifier: (node) => report({ node, messageId: 'm', data: { text: shapeOf(node) + shapeOf(source.firstToken(node)) } }) }) },
      } };`,
    'tslint-ng.config.json': { plugins: { mixed: './plugin.cjs' }, rules: { 'mixed/ours': 2 } },
    'a.js': 'a;\n',
  });
  const messages = (...args) =>
    made.check(['a.js', '--no-cache', ...args]).report[0].messages.map(({ message }) => message);
  const shape = JSON.stringify([{ start: { line: 1, column: 0 }, end: { line: 1, column: 1 } }, true]).repeat(2);
  expect(messages()).toEqual([shape]);
  expect(messages('--rule', 'mixed/theirs')).toEqual([shape, 'Theirs.']);
});

test('a failure on many files, and a warning from many threads, are each told once', () => {
  const { stdout, stderr, status } = project({
    'node_modules/demo/index.js': `process.emitWarning('Old.', 'DeprecationWarning');
      module.exports = { rules: {
        crash: { create(context) { throw new Error('Broken in ' + context.filename); } },
        long: { create: (context) => ({ DebuggerStatement: (node) => context.report({ node, message: 'Head.\\n\\n\\x1b[31m> 1 | x\\x1b[39m' }) }) },
      } };`,
    'tslint-ng.config.json': { plugins: { demo: 'demo' }, rules: { 'demo/crash': 2, 'demo/long': 1 } },
    ...Object.fromEntries(['a', 'b', 'c', 'd'].map((name) => [`${name}.js`, name === 'd' ? 'debugger;' : ''])),
  }).run(['check', '--threads', '2', '--format', 'stylish']);
  expect(status).toBe(2);
  expect(stderr.match(/DeprecationWarning: Old/g)).toHaveLength(1);
  expect(stderr.match(/^tslint-ng: .*/gm)).toEqual([
    expect.stringContaining('a.js and 3 other files: The rule demo/crash'),
  ]);
  expect(stdout.match(/Broken/g)).toHaveLength(1);
  expect(stdout).toContain('The same happened in 3 other files.');
  expect(stdout).toMatch(/Head\. {2}demo\/long\n\n +> 1 \| x\n/);
});
