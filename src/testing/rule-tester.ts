import assert from 'node:assert/strict';
import type { LintMessage, TextEdit } from '../engine/message.ts';
import { parse } from '../engine/parse/parse.ts';
import { applyEdits, disjointFixes } from '../fix/merge.ts';
import type { Rule } from '../rule/definition.ts';
import { LineIndex } from '../text/lines.ts';
import type { Range } from '../text/range.ts';
import { readMarks, withMarks, type InvalidCase, type TestCase, type TestSettings } from './cases.ts';
import { lintCase } from './lint-case.ts';

interface TestFramework {
  describe: (name: string, body: () => void) => void;
  it: (name: string, body: () => Promise<void>) => void;
}

const MAX_PASSES = 10;

/** Declares a rule's tests, with the global `describe` and `it`. */
export class RuleTester {
  readonly #defaults: TestSettings;

  constructor(defaults: TestSettings = {}) {
    this.#defaults = defaults;
  }

  run(
    rule: Rule,
    cases: { valid?: readonly (string | TestCase)[]; invalid?: readonly (string | InvalidCase)[] },
  ): void {
    const { describe, it } = globalThis as unknown as TestFramework;
    const seen = new Set<string>();
    const declare = (
      given: string | InvalidCase,
      check: (rule: Rule, testCase: InvalidCase) => Promise<void>,
    ): void => {
      const testCase = { ...this.#defaults, ...(typeof given === 'string' ? { code: given } : given) };
      const key = JSON.stringify(testCase);
      const isRepeated = seen.has(key);
      seen.add(key);
      it(testCase.name ?? testCase.code, () => {
        assert.ok(!isRepeated, 'An earlier case is the same as this one.');
        return check(rule, testCase);
      });
    };
    describe(rule.name, () => {
      for (const testCase of cases.valid ?? []) declare(testCase, checkValid);
      for (const testCase of cases.invalid ?? []) declare(testCase, checkInvalid);
    });
  }
}

export async function checkValid(rule: Rule, testCase: TestCase): Promise<void> {
  const found = await reportsIn(rule, testCase.code, testCase);
  assert.equal(marked(testCase.code, found), testCase.code, `The rule reported: ${found[0]?.message.message}`);
}

export async function checkInvalid(rule: Rule, testCase: InvalidCase): Promise<void> {
  const { code, ranges } = readMarks(testCase.code);
  assert.ok(ranges.length > 0, 'Mark each expected report in the code, as in `[|text|]`.');
  const found = await reportsIn(rule, code, testCase);
  assert.equal(marked(code, found), withMarks(code, ranges));

  const messages = found.map(({ message }) => message);
  messages.forEach((message, index) => {
    const messageId = itemAt(testCase.messageId, index);
    const text = itemAt(testCase.message, index);
    if (messageId !== undefined) assert.equal(message.messageId, messageId);
    if (text instanceof RegExp) assert.match(message.message, text);
    else if (text !== undefined) assert.ok(message.message.includes(text), `The message is: ${message.message}`);
  });

  const suggested = messages.flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => applyEdits(code, [fix])));
  assert.deepEqual(suggested, testCase.suggestions ?? []);
  for (const text of suggested) parse(testCase.filename ?? 'file.ts', text, testCase.sourceType ?? 'module');
  assert.equal(await fixedText(rule, code, messages, testCase), testCase.output ?? code);
}

function itemAt<Item>(expected: Item | readonly Item[] | undefined, index: number): Item | undefined {
  return Array.isArray(expected) ? (expected as Item[])[index] : (expected as Item | undefined);
}

interface Found {
  message: LintMessage;
  range: Range;
}

/** In the order in which their marks would open. */
async function reportsIn(rule: Rule, code: string, settings: TestSettings): Promise<Found[]> {
  const lines = new LineIndex(code);
  const offsetAt = (line: number, column: number): number => lines.offsetAt({ line, column: column - 1 });
  return (await lintCase(rule, code, settings))
    .map((message): Found => {
      const { line, column, endLine, endColumn } = message;
      return { message, range: [offsetAt(line, column), offsetAt(endLine, endColumn)] };
    })
    .sort((a, b) => a.range[0] - b.range[0] || b.range[1] - a.range[1]);
}

function marked(code: string, found: readonly Found[]): string {
  return withMarks(
    code,
    found.map(({ range }) => range),
  );
}

async function fixedText(rule: Rule, code: string, first: LintMessage[], settings: TestSettings): Promise<string> {
  let text = code;
  let messages = first;
  for (let pass = 0; pass <= MAX_PASSES; pass++) {
    const fixable = messages.filter((message): message is LintMessage & { fix: TextEdit } => message.fix !== undefined);
    if (fixable.length === 0) return text;
    text = applyEdits(
      text,
      disjointFixes(fixable).map(({ fix }) => fix),
    );
    messages = await lintCase(rule, text, settings);
  }
  throw new Error(`The fixes did not settle in ${MAX_PASSES} passes:\n${text}`);
}
