// Every edit that a rule offers must be asserted, and must give code that parses.
import type { LintMessage, TextEdit } from '../../base/results/message.ts';
import { bomAfter, splitBom, withBom, withoutBom } from '../../base/text/bom.ts';
import { applyEdits, disjointFixes } from '../../fix/merge.ts';
import type { Rule } from '../../rule/definition.ts';
import { parse, ParseError } from '../../syntax/parse/parse.ts';
import { defaultSourceType } from '../../syntax/source-kinds.ts';
import type { ExpectedError, ExpectedSuggestion, ExpectedSuggestions, InvalidCase, TestSettings } from './cases.ts';
import { checkMessage } from './check-message.ts';
import { assertSame, fail } from './compare.ts';
import { lintCase } from './lint-case.ts';

interface Linted {
  rule: Rule;
  code: string;
  settings: TestSettings;
  reports: readonly LintMessage[];
}

const MAX_PASSES = 10;

/** A case lists the suggestions of all its reports together, or each error lists its own. */
export function checkSuggestions(
  linted: Linted,
  errors: readonly ExpectedError[],
  ofAll: ExpectedSuggestions | undefined,
): void {
  if (ofAll !== undefined) compareSuggestions(linted, ofAll, 'the case');
  linted.reports.forEach((report, index) => {
    const { suggestions } = errors[index]!;
    if (suggestions !== undefined || ofAll === undefined) {
      compareSuggestions({ ...linted, reports: [report] }, suggestions, `report ${index + 1}`);
    }
  });
}

function compareSuggestions(linted: Linted, given: ExpectedSuggestions | undefined, owner: string): void {
  const { rule, code, settings, reports } = linted;
  const expected = (given ?? []).map((each): ExpectedSuggestion =>
    typeof each === 'string' ? { output: each } : each,
  );
  const actual = reports.flatMap(({ suggestions = [] }) => suggestions);
  const outputs = actual.map(({ fix }) => edited(code, [fix]));
  outputs.forEach((output, index) => checkSyntax(output, settings, `Suggestion ${index + 1} of ${owner}`));
  const problem =
    given === undefined
      ? `The suggestions of ${owner} are not asserted. List them in \`suggestions\`.`
      : `The suggestions of ${owner} give other code.`;
  const expectedOutputs = expected.map(({ output }) => output);
  assertSame(outputs, expectedOutputs, [problem, ...actual.map(({ desc }) => `  ${desc}`)].join('\n'));
  actual.forEach(({ desc, messageId }, index) => {
    const { desc: message, ...rest } = expected[index]!;
    checkMessage(rule, { message: desc, messageId }, { ...rest, message }, `Suggestion ${index + 1} of ${owner}`);
  });
}

export async function checkOutput(linted: Linted, output: InvalidCase['output']): Promise<void> {
  const passes = await passesOfFixing(linted);
  const fixed = passes.at(-1) ?? linted.code;
  if (output === undefined) assertSame(fixed, linted.code, 'The fix is not asserted. Give the fixed code as `output`.');
  else if (output === null) assertSame(fixed, linted.code, 'The rule changed the code, although `output` is null.');
  else if (typeof output === 'string') assertSame(fixed, output, 'The fixed code is not the `output`.');
  else assertSame(passes, [...output], 'The code after each pass of fixing is not the `output`.');
}

/** The code after each pass. */
async function passesOfFixing({ rule, code, settings, reports }: Linted): Promise<string[]> {
  const passes: string[] = [];
  for (let text = code, fixes = fixesOf(reports); fixes.length > 0;) {
    if (passes.length === MAX_PASSES)
      fail(`The fixes do not converge. After ${MAX_PASSES} passes, the code is:\n${text}`);
    text = edited(text, fixes);
    passes.push(text);
    checkSyntax(text, settings, 'The fix');
    fixes = fixesOf(await lintCase(rule, text, settings));
  }
  return passes;
}

/** The code of a case may start with a BOM, which its edits do not count. */
function edited(code: string, edits: readonly TextEdit[]): string {
  const { text, hasBom } = splitBom(code);
  return withBom(applyEdits(text, edits.map(withoutBom)), bomAfter(edits[0]!) ?? hasBom);
}

function fixesOf(reports: readonly LintMessage[]): TextEdit[] {
  return disjointFixes(reports.flatMap(({ fix }) => (fix ? { fix } : []))).map(({ fix }) => fix);
}

function checkSyntax(text: string, { filename = 'file.ts', sourceType }: TestSettings, subject: string): void {
  try {
    parse(filename, text, sourceType ?? defaultSourceType(filename));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    fail(`${subject} gives code that does not parse. ${error.message}\n${text}`);
  }
}
