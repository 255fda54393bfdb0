// Runs whole generated programs before and after the fixes of each fixable rule. Set SEED to try other programs.
import { lintCase } from '../../src/api/testing/lint-case.ts';
import { applyEdits, disjointFixes } from '../../src/fix/merge.ts';
import { builtInRules, loadBuiltInRule } from '../../src/rule/built-in-rules.ts';
import { generatePrograms, textOf } from '../support/generated-programs.ts';
import { runProgram } from '../support/run-program.ts';

const PROGRAMS = generatePrograms(Number(process.env.SEED ?? 1));
const GLOBALS = 'declare function log<T>(value: T): T; declare function scene(name: number, run: () => unknown): void;';

/** For the rules that fix nothing, or less, by default. */
const OPTIONS = {
  'explicit-member-accessibility': [{ accessibility: 'no-public' }],
  'no-explicit-any': [{ fixToUnknown: true }],
  'unicode-bom': ['always'],
  'no-restricted-types': [{ types: { String: { fixWith: 'string' }, Number: { fixWith: 'number' } } }],
};

/** These fix only under an option that asks for a change in behaviour. */
const UNSAFE_ON_REQUEST = ['no-unused-vars', 'react-hooks/exhaustive-deps'];

const FIXABLE = [...builtInRules.keys()].filter(
  (name) => builtInRules.get(name).fixable && !UNSAFE_ON_REQUEST.includes(name),
);
const fixedSomething = new Set();

/** One pass of fixes, or of every edit that is on offer. */
async function edited(name, program, takesSuggestions = false) {
  const { filename, compilerOptions, files } = program;
  const text = textOf(program);
  const settings = { filename, compilerOptions, files: { ...files, 'globals.d.ts': GLOBALS }, options: OPTIONS[name] };
  const reports = await lintCase(await loadBuiltInRule(name), text, settings);
  const offers = reports.map((report) =>
    takesSuggestions ? { ...report, fix: report.fix ?? report.suggestions?.[0].fix } : report,
  );
  return applyEdits(
    text,
    disjointFixes(offers.filter(({ fix }) => fix)).map(({ fix }) => fix),
  );
}

it.each(Object.keys(PROGRAMS))('no fix changes what a program does: %s', async (kind) => {
  const program = PROGRAMS[kind];
  const before = await runProgram(textOf(program), program);
  for (const name of FIXABLE) {
    const text = await edited(name, program);
    if (text === textOf(program)) continue;
    fixedSomething.add(name);
    const after = await runProgram(text, program);
    const scene = before
      .slice(0, before.findIndex((line, index) => line !== after[index]) + 1)
      .findLast((line) => line.startsWith('scene'));
    expect(after, `${name} changed ${program.scenes[scene?.slice('scene '.length)] ?? text}`).toEqual(before);
  }
});

it('gave each fixable rule something to fix. A new rule needs a scene in generated-programs.ts', () => {
  const idle = FIXABLE.filter((name) => !fixedSomething.has(name));
  expect(idle, idle.join(', ')).toEqual([]);
});

it.each([
  ['strict TypeScript', 'prefer-string-starts-ends-with'],
  ['strict TypeScript', 'no-confusing-void-expression'],
  ['strict TypeScript', 'return-await'],
  ['TypeScript without strictNullChecks', 'no-unnecessary-boolean-literal-compare'],
  ['decorator metadata', 'consistent-generic-constructors'],
  ['unchecked JavaScript', 'no-unnecessary-boolean-literal-compare'],
  ['unchecked JavaScript', 'object-shorthand'],
  ['a classic script', 'prefer-const'],
])('would notice in %s if %s made fixes of its suggestions', async (kind, name) => {
  const program = PROGRAMS[kind];
  const [before, after] = [textOf(program), await edited(name, program, true)];
  expect(await runProgram(after, program)).not.toEqual(await runProgram(before, program));
});
