import { isRegExp } from 'node:util/types';
import { rangeOfExtent, type LintMessage } from '../../base/results/message.ts';
import { splitBom } from '../../base/text/bom.ts';
import { LineIndex } from '../../base/text/lines.ts';
import type { Range } from '../../base/text/range.ts';
import { count } from '../../base/text/words.ts';
import type { Rule } from '../../rule/definition.ts';
import type { ExpectedError, InvalidCase, TestSettings, ValidCase } from './cases.ts';
import { checkOutput, checkSuggestions } from './check-edits.ts';
import { checkMentions, checkMessage } from './check-message.ts';
import { assertSame, fail } from './compare.ts';
import { lintCase } from './lint-case.ts';
import { readMarks, withMarks } from './marks.ts';

interface Found {
  report: LintMessage;
  range: Range;
}

export async function checkValid(rule: Rule, { code }: ValidCase, settings: TestSettings): Promise<void> {
  const found = await reportsIn(rule, code, settings);
  assertSame(marked(code, found), code, `The case should be valid. ${summaryOf(found)}`);
}

export async function checkInvalid(rule: Rule, testCase: InvalidCase, settings: TestSettings): Promise<void> {
  const { code, ranges } = readMarks(testCase.code) ?? { code: testCase.code };
  const errors = expectedErrors(testCase, ranges);
  const found = await reportsIn(rule, code, settings);
  if (ranges) assertSame(marked(code, found), withMarks(code, ranges), `The marks do not match. ${summaryOf(found)}`);
  assertSame(found.length, errors.length, `The case expects ${count(errors.length, 'report')}. ${summaryOf(found)}`);

  const reports = found.map(({ report }) => report);
  reports.forEach((report, index) => {
    const subject = `Report ${index + 1}`;
    checkReport(rule, report, errors[index]!, subject);
    const messageId = itemAt(testCase.messageId, index);
    const text = itemAt(testCase.message, index);
    checkMessage(rule, report, { messageId }, subject);
    if (text !== undefined) checkMentions(report.message, text, subject);
  });
  const linted = { rule, code, settings, reports };
  checkSuggestions(linted, errors, testCase.suggestions);
  await checkOutput(linted, testCase.output);
}

/** One for each report that the case expects. */
function expectedErrors(testCase: InvalidCase, marks: Range[] | undefined): ExpectedError[] {
  const { errors = marks?.length ?? 0, messageId, message } = testCase;
  const expected =
    typeof errors === 'number'
      ? Array.from({ length: errors }, () => ({}))
      : errors.map((error) => (typeof error === 'string' || isRegExp(error) ? { message: error } : error));
  if (expected.length === 0) fail('An invalid case must expect a report: give `errors`, or mark it as in `[|text|]`.');
  for (const [key, list] of Object.entries({ messageId, message })) {
    if (Array.isArray(list) && list.length !== expected.length) {
      fail(`\`${key}\` has ${count(list.length, 'entry', 'entries')} for ${count(expected.length, 'report')}.`);
    }
  }
  return expected;
}

function checkReport(rule: Rule, report: LintMessage, expected: ExpectedError, subject: string): void {
  checkMessage(rule, report, expected, subject);
  for (const key of ['line', 'column', 'endLine', 'endColumn'] as const) {
    if (expected[key] !== undefined) assertSame(report[key], expected[key], `${subject} has another ${key}.`);
  }
}

function itemAt<Item>(expected: Item | readonly Item[] | undefined, index: number): Item | undefined {
  return Array.isArray(expected) ? (expected as Item[])[index] : (expected as Item | undefined);
}

/** In the order in which their marks would open. */
async function reportsIn(rule: Rule, code: string, settings: TestSettings): Promise<Found[]> {
  const { text, hasBom } = splitBom(code);
  const lines = new LineIndex(text);
  const inCode = ([start, end]: Range): Range => (hasBom ? [start + 1, end + 1] : [start, end]);
  return (await lintCase(rule, code, settings))
    .map((report): Found => ({ report, range: inCode(rangeOfExtent(report, lines)) }))
    .sort((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1]);
}

function marked(code: string, found: readonly Found[]): string {
  const ranges = found.map(({ range }) => range);
  return withMarks(code, ranges);
}

function summaryOf(found: readonly Found[]): string {
  const lines = found.map(
    ({ report: { line, column, message, messageId } }) => `  ${line}:${column} ${message} (${messageId})`,
  );
  return found.length === 0 ? 'The rule reported nothing.' : ['The rule reported:', ...lines].join('\n');
}
