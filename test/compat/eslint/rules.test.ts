import { createRequire } from 'node:module';
import { prepareOptions } from '../../../src/compat/eslint/options.ts';
import { expectSameNotes, expectSameReports, lintAdapted } from './support.ts';

const meta = {
  fixable: 'code',
  hasSuggestions: true,
  messages: { named: '{{ name }} {{a-b}} {{missing}}', try: 'Try' },
};
const onCalls = (report) => ({ meta, create: (context) => ({ CallExpression: (node) => report(context, node) }) });

describe('reports', () => {
  const data = { name: 'f', 'a-b': null };
  test.each(
    Object.entries({
      'a message id': (node) => ({ node, messageId: 'named', data }),
      'a message with data': (node) => ({ node, message: '{{name}}!', data }),
      'a single position': (node) => ({ node, loc: node.loc.end, message: 'm' }),
      'a spread location': (node) => ({ loc: { ...node.loc, end: node.callee.loc.end }, message: 'm' }),
      'a column past the line': () => ({ loc: { line: 1, column: 70 }, message: 'm' }),
      'a fix that drops a comment': (node) => ({ node, message: 'm', fix: (fixer) => fixer.remove(node) }),
      'a fix with a bare LF': (node) => ({ node, message: 'm', fix: (fixer) => fixer.insertTextAfter(node, '\n') }),
      'a fix that declines': (node) => ({ node, message: 'm', fix: () => null }),
      'an empty fix': (node) => ({ node, message: 'm', fix: () => [] }),
      'a generator as a fix': (node) => ({
        node,
        message: 'm',
        *fix(fixer) {
          yield fixer.insertTextAfterRange(node.range, ')');
          yield fixer.replaceText(node.callee, 'g');
          yield fixer.insertTextBefore(node, '(');
        },
      }),
      suggestions: (node) => ({
        node,
        message: 'm',
        suggest: [
          { messageId: 'try', fix: (fixer) => fixer.removeRange([0, 1]) },
          { desc: 'Use {{name}}', data, fix: (fixer) => [fixer.replaceTextRange([0, 1], 'x')] },
          { desc: 'None', fix: () => null },
        ],
      }),
    }),
  )('%s', (_, reportOf) => {
    return expectSameReports(
      onCalls((context, node) => context.report(reportOf(node))),
      'f(/* why */ 1);\r\n',
    );
  });

  test('positional arguments', () => {
    const report = (context, node) => {
      context.report(node, 'a {{name}}', data);
      context.report(node, node.loc.end, 'b {{name}}', data);
    };
    return expectSameReports(onCalls(report), 'f();');
  });

  test('comments disable and configure', () => {
    const rule = onCalls((context, node) => context.report({ node, message: `with ${context.options}` }));
    const code = '/* eslint test/rule: ["warn", "given"] */ f();\nf(); // eslint-disable-line test/rule';
    return expectSameReports({ ...rule, meta: { schema: false } }, code);
  });

  test.each([
    [(node) => ({ node, messageId: 'other' }), 'no message with the id "other"'],
    [(node) => ({ node }), 'no message'],
    [() => ({ message: 'm' }), 'neither a node nor a location'],
    [(node) => ({ node, message: 'm', fix: (fixer) => [fixer.remove(node), fixer.remove(node)] }), 'overlap'],
  ])('a broken report is a failure of its rule: %#', async (reportOf, cause) => {
    const rule = onCalls((context, node) => context.report(reportOf(node)));
    const [failure] = await lintAdapted(rule, 'f();');
    expect(failure).toMatchObject({ fatal: true, ruleId: 'test/rule', message: expect.stringContaining(cause) });
  });
});

describe('listeners', () => {
  const code = 'function f(a) { if (a) return g(a, [1]); throw () => b ?? 2; }';

  test('run from the least specific selector on', () => {
    const keys = [
      ...[
        'Identifier[name="a"]',
        'CallExpression > Identifier',
        'Identifier',
        '*',
        ':function',
        ':expression',
        '.test',
      ],
      ...[
        'Literal, Identifier',
        ':not(Literal)',
        ':has(Literal[value=1])',
        ':first-child',
        'Identifier + *',
        'Nonesuch',
      ],
    ].flatMap((key) => [key, `${key}:exit`]);
    const probe = (_, note) => Object.fromEntries(keys.map((key) => [key, (node) => note(key, node)]));
    return expectSameNotes(probe, code);
  });

  test('code path events come between those of nodes', () => {
    const events = ['Start', 'End', 'SegmentStart', 'SegmentEnd'].map((name) => `onCodePath${name}`);
    const probe = (_, note) =>
      Object.fromEntries([...events, '*', '*:exit'].map((key) => [key, (...given) => note(key, given.at(-1))]));
    return expectSameNotes(probe, code);
  });

  test('what they return is ignored', async () => {
    const create = () => ({ Program: () => new Promise(() => undefined), Identifier: () => true });
    expect(await lintAdapted({ create }, code)).toEqual([]);
  });
});

describe('options', () => {
  const schema = [
    { enum: ['always', 'never'], default: 'never' },
    {
      type: 'object',
      properties: { max: { type: 'integer', default: 3 }, nested: { type: 'object' }, list: { type: 'array' } },
      additionalProperties: false,
    },
  ];
  const defaultOptions = ['always', { nested: { a: 1, b: 2 }, list: [1, 2] }];

  test.each([[[]], [['never']], [['never', {}]], [['never', { nested: { b: 3 }, list: [9] }]]])(
    'defaults are filled into %j',
    async (options) => {
      const probe = (context, note) => ({ Program: () => note(context.options, context.settings, context.id) });
      for (const meta of [{ schema }, { schema, defaultOptions }]) {
        await expectSameNotes(probe, '', { meta, options, settings: { a: [1] } });
      }
    },
  );

  test.each([
    [schema, ['often'], 'Option 1 should be one of ["always","never"].'],
    [schema, ['never', { mx: 1 }], 'Option 2 has the unknown key "mx".'],
    [schema, ['never', { max: 'x' }], 'Option 2.max should be integer.'],
    [schema, ['never', {}, 1], 'The rule takes at most 2 options.'],
    [[], [1], 'The rule takes no options.'],
    [
      { type: 'array', items: { $ref: '#/definitions/a' }, definitions: { a: { type: 'string' } } },
      [1],
      'Option 1 should be string.',
    ],
    [undefined, [1], undefined],
  ])('a mistake is explained: %#', (schema, options, problem) => {
    expect(prepareOptions({ meta: { schema } }, options).problem).toBe(problem);
  });
});

describe('rules for ESLint 8', () => {
  test('may be functions, and ask the context about the current node', async () => {
    const rule = (context) => {
      let path;
      return {
        onCodePathStart: (codePath) => (path = codePath),
        ReturnStatement(node) {
          const facts = [
            ...[context.getScope().type, context.getAncestors().length, context.markVariableAsUsed('a')],
            ...[context.getFilename(), context.parserOptions.sourceType, context.getSource(node)],
            ...[path.currentSegments[0].reachable, context.getSourceCode().getJSDocComment(node.parent.parent).value],
            node.end - node.start,
          ];
          context.report(node, facts.join());
        },
      };
    };
    const [{ message }] = await lintAdapted(rule, '/** Doc */\nexport function f(a) { return; }', { filename: 'a.js' });
    expect(message).toBe('function,4,true,a.js,module,return;,true,* Doc ,7');
  });

  test('get the parser by its path', async () => {
    const create = (context) => ({
      Program(node) {
        const parser = createRequire(import.meta.url)(context.parserPath);
        expect(parser).toBe(context.languageOptions.parser);
        expect(() => parser.parse('\nlet a = ;', {})).toThrow(expect.objectContaining({ lineNumber: 2, column: 8 }));
        const { ast } = parser.parseForESLint('export type A = 1; // c', { filePath: 'other.ts' });
        context.report({ node, message: [ast.body[0].exportKind, ast.tokens.length, ast.comments.length].join() });
      },
    });
    expect(await lintAdapted({ create }, 'a;')).toMatchObject([{ message: 'type,6,1' }]);
  });
});

test('a report at column -1 lies before its line, so no comment on or for that line covers it', async () => {
  const create = (context) => ({
    Identifier: ({ loc }) =>
      context.report({ loc: { start: { ...loc.start, column: -1 }, end: loc.end }, message: 'm' }),
  });
  const code = 'a; // eslint-disable-line\n// eslint-disable-next-line\nb;\n/* eslint-disable */ c;\nd;';
  const messages = await lintAdapted({ create }, code);
  expect(messages.filter(({ ruleId }) => ruleId).map(({ line, column }) => `${line}:${column}`)).toEqual([
    '1:0',
    '3:0',
    '4:0',
  ]);
});
