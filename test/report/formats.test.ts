import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import Ajv from 'ajv';
import { Chalk } from 'chalk';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { FORMATS } from '../../src/report/formats.ts';
import { project } from '../support/project.ts';

const SARIF_SCHEMA = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
const isSarif = new Ajv({ schemaId: 'auto', validateSchema: false, meta: false }).compile(SARIF_SCHEMA);

function parseSarif(text) {
  const log = JSON.parse(text);
  expect(isSarif(log) || isSarif.errors).toBe(true);
  return log.runs[0];
}

/** The attributes of each element of that name. Throws unless the XML is well-formed. */
function elementsOf(xml, wanted) {
  const found = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => name === wanted && found.push({ ...attributes }));
  parser.write(xml).close();
  return found;
}

function format(name, messages, { file = 'a.ts', text = '' } = {}) {
  const root = process.cwd();
  const context = {
    chalk: new Chalk({ level: 0 }),
    cwd: process.cwd(),
    root,
    ruleNamed: () => undefined,
    hasFailed: false,
  };
  const defaults = { ruleId: 'x/y', severity: 2, message: 'No.', line: 1, column: 1, endLine: 1, endColumn: 2 };
  const result = { messages: messages.map((message) => ({ ...defaults, ...message })), suppressed: [] };
  return FORMATS.get(name)([{ path: root + path.sep + file, text, result }], context);
}

test('five formats from one run in a subfolder, with paths from the top of the repository', () => {
  const { run, read, at } = project({
    'tslint-ng.config.json': {
      plugins: { own: './rules.mjs' },
      rules: { 'no-shadow': 2, 'prefer-const': 1, 'own/no-this': 2 },
    },
    'rules.mjs': `export default { rules: [{ name: 'no-this', summary: 'Finds this.', why: 'It misleads.', messages: { found: 'No this.' },
      examples: { bad: [], good: [] }, visit: ({ report }) => ({ ThisExpression: (node) => report({ node, messageId: 'found' }) }) }] };`,
    'app/[a] b.ts': '\uFEFF/* 😀 */ let a = 1;\r\nfunction f(a) { this; }\r\n',
    'app/bad.ts': 'let a = ;',
    'app/clean.ts': '',
  });
  fs.mkdirSync(at('.git'));
  const files = ['sarif', 'gitlab', 'junit', 'checkstyle'].flatMap((name) => ['-f', `${name}:../${name}`]);
  const { status, stdout, stderr } = run(['check', '-f', 'github', ...files], { cwd: 'app' });
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  const file = 'app/[a] b.ts';

  expect(stdout.split('\n').map((line) => line.split('::')[1])).toEqual([
    `warning file=${file},line=1,endLine=1,col=14,endColumn=15,title=prefer-const`,
    `error file=${file},line=2,endLine=2,col=12,endColumn=13,title=no-shadow`,
    `error file=${file},line=2,endLine=2,col=17,endColumn=21,title=own/no-this`,
    'error file=app/bad.ts,line=1,endLine=1,col=9,endColumn=9,title=fatal-error',
    undefined,
  ]);

  const { tool, results } = parseSarif(read('sarif'));
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(results.map(({ ruleId }) => ruleId));
  expect(tool.driver.rules.find(({ id }) => id === 'own/no-this').help.text).toBe('Finds this.\n\nIt misleads.');
  expect(tool.driver.rules.find(({ id }) => id === 'no-shadow').help.markdown).toContain('## Reported');
  const deletedRegion = { startLine: 1, startColumn: 10, endColumn: 13, charOffset: 9, charLength: 3 };
  expect(results.slice(0, 2)).toMatchObject([
    {
      level: 'warning',
      locations: [{ physicalLocation: { artifactLocation: { uri: 'app/%5Ba%5D%20b.ts' } } }],
      fixes: [{ artifactChanges: [{ replacements: [{ deletedRegion, insertedContent: { text: 'const' } }] }] }],
    },
    { level: 'error', relatedLocations: [{ physicalLocation: { region: { startLine: 1 } } }] },
  ]);

  expect(JSON.parse(read('gitlab'))).toMatchObject([
    { check_name: 'prefer-const', severity: 'minor', location: { path: file, lines: { begin: 1 } } },
    { severity: 'major' },
    { description: 'No this.' },
    { severity: 'critical' },
  ]);
  expect(elementsOf(read('junit'), 'testsuite')).toEqual([
    { name: file, tests: '3', failures: '3', errors: '0' },
    { name: 'app/bad.ts', tests: '1', failures: '0', errors: '1' },
    { name: 'app/clean.ts', tests: '1', failures: '0', errors: '0' },
  ]);
  expect(elementsOf(read('checkstyle'), 'file')).toHaveLength(3);
  expect(elementsOf(read('checkstyle'), 'error')[2]).toEqual({
    line: '2',
    column: '17',
    severity: 'error',
    message: 'No this.',
    source: 'tslint-ng.own/no-this',
  });
});

test('a report without problems is still valid', () => {
  expect(parseSarif(format('sarif', [])).results).toEqual([]);
  expect(format('gitlab', [])).toBe('[]\n');
  expect(format('github', [])).toBe('');
  expect(elementsOf(format('junit', []), 'testcase')).toHaveLength(1);
});

test('fingerprints differ between equal lines and files, and outlast moving, indenting and rewording', () => {
  const fingerprints = (messages, source) =>
    JSON.parse(format('gitlab', messages, source)).map((each) => each.fingerprint);
  const before = fingerprints([{ line: 1 }, { line: 2 }], { text: 'f();\nf();' });
  const moved = [2, 4].map((line) => ({ line, column: 3, message: 'Other.' }));
  expect(fingerprints(moved, { text: '\r\n  f();\r\ng();\r\n\t\tf()' })).toEqual(before);
  expect(new Set([...before, ...fingerprints([{}], { file: 'b.ts', text: 'f();' })]).size).toBe(3);
});

test('each format escapes its own syntax', () => {
  const message = '{0} [a](b) <b>&"\n%0A';
  const file = 'a,b:%.ts';
  expect(format('github', [{ message, endLine: 2 }], { file })).toBe(
    '::error file=a%2Cb%3A%25.ts,line=1,endLine=2,title=x/y::{0} [a](b) <b>&"%0A%250A\n',
  );
  expect(parseSarif(format('sarif', [{ message }])).results[0].message).toEqual({
    text: '{{0}} \\[a\\](b) <b>&"\n%0A',
  });
  expect(elementsOf(format('checkstyle', [{ message }]), 'error')[0].message).toBe(message);
  expect(elementsOf(format('junit', [{}, {}]), 'testcase').map(({ name }) => name)).toEqual([
    'x/y at 1:1',
    'x/y at 1:1 (2)',
  ]);
});

test('no text steers a terminal or a runner, or breaks a format', () => {
  const pieces = [...'\0\x07\x1b\x7f\x85\x9b\n\r\t \u2028\u202e\u2066\u200f\u061c\u200b\uffff<&"\\%#:[a😀'];
  const hostile = fc.string({
    unit: fc.constantFrom(...pieces, '\ud800', '\udc00', '::error::', '##[', '##vso[', ']]>'),
  });
  const property = fc.property(hostile, (text) => {
    const extent = { line: 1, column: 1, endLine: 1, endColumn: 2 };
    const suggestion = { desc: text, fix: { range: [0, 0], text } };
    const problem = {
      ruleId: `${text}r`,
      message: text,
      related: [{ ...extent, message: text }],
      suggestions: [suggestion, suggestion],
    };
    const report = (name) => format(name, [problem], { file: `${text}.ts`, text });
    for (const name of FORMATS.keys()) {
      const output = report(name);
      expect(output.isWellFormed()).toBe(true);
      expect(output).not.toMatch(/(?![\n\t])[\p{Cc}\p{Bidi_Control}\u2028\uffff]/u);
      const visible = output.replaceAll('\u200b', '');
      expect(visible).not.toMatch(/##[a-z]*\[/);
      expect(visible.match(/^\s*::/gm) ?? []).toHaveLength(name === 'github' ? 1 : 0);
    }
    expect(JSON.parse(report('json'))[0].messages[0]).toMatchObject(problem);
    expect(parseSarif(report('sarif')).results).toHaveLength(1);
    expect(elementsOf(report('junit'), 'failure')).toHaveLength(1);
    expect(elementsOf(report('checkstyle'), 'error')).toHaveLength(1);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('nor does a notice', () => {
  const { run } = project({ 'tslint-ng.config.json': { rules: { 'a\n::error::b ##[group]\x1b[2J': 2 } }, 'a.ts': '' });
  const { status, stderr } = run(['check']);
  expect(status).toBe(2);
  expect(stderr).toContain('error::b');
  expect(stderr).not.toMatch(/^\s*::|##\[|(?!\n)\p{Cc}/mu);
});

test('a SARIF report that GitHub would reject gets a notice', () => {
  const { run, write } = project({ 'tslint-ng.config.json': { rules: { 'no-debugger': 'warn' } } });
  const noticesFor = (count) => {
    write({ 'a.js': 'debugger;\n'.repeat(count) });
    return run(['check', '--no-cache', '--format', 'sarif:lint.sarif']).stderr;
  };
  expect(noticesFor(25_000)).toBe('');
  expect(noticesFor(25_001)).toContain('The SARIF report has 25001 results, and GitHub rejects');
});
