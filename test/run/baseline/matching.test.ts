import { Baseline } from '../../../src/run/baseline/baseline.ts';

/** Has a problem at each `!`. */
function outcomeOf(text, more) {
  const messages = text
    .split(/\r?\n/)
    .flatMap((code, index) =>
      [...code.matchAll(/!/g)].map((match) => ({ ruleId: 'r', line: index + 1, column: match.index + 1, ...more })),
    );
  return { path: import.meta.filename, text, result: { messages, suppressed: [] } };
}

function newLines(before, after, more = {}) {
  const file = { path: `${import.meta.dirname}/baseline.json`, entries: new Map() };
  const baseline = new Baseline(file);
  file.entries.set(baseline.nameOf(import.meta.filename), baseline.compare(outcomeOf(before)).fresh);
  const outcome = outcomeOf(after, more);
  const { known } = baseline.compare(outcome);
  return outcome.result.messages.filter((message) => !known.has(message)).map(({ line }) => line);
}

test.each([
  ['moved lines', 'a!\nb!\nc', 'c\n\nb!\nd\na!', []],
  ['indenting and CRLF', 'if (a) {\n  b!;\n}', 'if (a) {\r\n\t\tb!;\r\n}', []],
  ["a formatter's quotes, spaces and semicolons", 'f("a",b!)', "f('a', b!);", []],
  ['one problem mended and another added', 'a!\nb', 'a\nb!', [2]],
  ['an edited line', 'f(a!)', 'f(a!, b)', [1]],
  ['a copy above', 'a\nb\nx!\nc', 'a\nx!\nd\nb\nx!\nc', [2]],
  ['a copy below', 'a\nx!\nb\nc', 'a\nx!\nb\nc\nx!', [5]],
  ['a copy, and an edit beside the old line', 'a\nb\nx!\nc', 'x!\na\nb\nx!\nd', [1]],
  ['a third of two equal lines', 'x!\nx!', 'x!\nx!\nx!', [2]],
])('%s', (_, before, after, expected) => expect(newLines(before, after)).toEqual(expected));

test('wording and severity do not count, but the rule and the place in the line do', () => {
  expect(newLines('a!', 'a!', { message: 'Other.', messageId: 'other', severity: 1 })).toEqual([]);
  expect(newLines('a!', 'a!', { ruleId: 'other' })).toEqual([1]);
  expect(newLines('a!', 'a!', { column: 1 })).toEqual([1]);
});

test('a failure of the rule is never known', () => expect(newLines('a!', 'a!', { fatal: true })).toEqual([1]));
