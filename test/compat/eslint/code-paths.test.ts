import { Linter } from 'eslint';
import fc from 'fast-check';
import { codePathEventsOf } from '../../../src/compat/eslint/code-paths/events.ts';
import { anyOf, fill, nested } from '../../support/generated-code.ts';
import { parseSnippet } from '../../support/parse.ts';

const SEGMENT_EVENTS = ['CodePathSegment', 'UnreachableCodePathSegment'].flatMap((kind) => [
  `on${kind}Start`,
  `on${kind}End`,
]);
const EVENTS = ['onCodePathStart', 'onCodePathEnd', 'onCodePathSegmentLoop', ...SEGMENT_EVENTS];

function eventsUnderEslint(code) {
  const events = [];
  let step = 0;
  const create = () => ({
    '*': () => step++,
    '*:exit': () => step++,
    ...Object.fromEntries(EVENTS.map((name) => [name, (...args) => events.push({ step, name, args })])),
  });
  const messages = new Linter().verify(code, { plugins: { t: { rules: { r: { create } } } }, rules: { 't/r': 2 } });
  expect(messages).toEqual([]);
  return events;
}

/** One line for each event, with the graph around its subject. Ids are renumbered in the order of appearance. */
function linesOf(events) {
  const numbers = new Map(events.map(({ args }, index) => [args[0], index]).reverse());
  const list = (items) => `[${items.map((item) => numbers.get(item)).sort()}]`;
  const describe = (item) => {
    if (item.type) return item.type;
    // ESLint's edges within dead code do not follow the syntax everywhere.
    if (item.reachable === false) return `${numbers.get(item)} dead`;
    if (!item.origin) {
      const lists = [item.prevSegments, item.nextSegments, item.allPrevSegments, item.allNextSegments];
      return `${numbers.get(item)} ${lists.map(list)}`;
    }
    const lists = [item.returnedSegments, item.thrownSegments, item.finalSegments, item.childCodePaths];
    const traversed = [];
    item.traverseSegments((segment) => traversed.push(numbers.get(segment)));
    return `${item.origin} in ${numbers.get(item.upper)} ${lists.map(list)} traversed ${traversed}`;
  };
  return events.map(({ step, name, args }) => `${step} ${name} ${args.map(describe).join(' | ')}`);
}

function expectSameEvents(code) {
  const ours = codePathEventsOf(parseSnippet(code, { path: 'file.js' }).source.ast);
  expect(linesOf(ours), code).toEqual(linesOf(eventsUnderEslint(code)));
}

const expressions = nested(
  [
    ...['($ && $)', '($ || $)', '($ ?? $)', '(a &&= $)', '(a ||= $)', '(a ??= $)', '($ ? $ : $)', '!$', 'f($)'],
    ...['($)?.b', 'a?.[$]?.($).c', '($)?.()', '([a = $] = $)', '({ a, b: $ })', 'new A($)', '(yield $)', '(await $)'],
  ],
  anyOf('a', '1', 'true', 'a.b', 'f()', '(() => a || 1)', '(class { x = a || 1; y = () => 1; static { f() } })'),
  2,
);

/** `$` is a statement and `@` an expression. */
const FORMS = [
  ...['$ $', '$ $', 'if (@) { $ }', 'if (@) { $ } else { $ }', 'while (@) { $ }', 'do { $ } while (@);'],
  ...[
    'for (;;) { $ }',
    'for (@; @; @) { $ }',
    'for (;; @) { $ }',
    'for (; @; ) { $ }',
    'for (const [b = @] of @) { $ }',
  ],
  ...[
    'for (a in @) { $ }',
    'try { $ } catch (e) { $ }',
    'try { $ } finally { $ }',
    'try { $ } catch { $ } finally { $ }',
  ],
  ...['switch (@) {}', 'switch (@) { case +@: $ case 2: default: $ }', 'switch (a) { default: $ case +@: $ }'],
  ...['switch (a) { case 1: $ default: case +@: case 2: $ }', 'switch (a) { case 1: case +@: $ default: }'],
  ...['switch (a) { case 1: $ default: case 2: }', 'switch (a) { case +@: $ case 2: $ }'],
];
const LEAVES = ['@;', '@;', ';', 'var c = @;', 'return;', 'return @;', 'throw @;', 'break;', 'continue;'];
const LABELLED = ['break block;', 'break loop;', 'continue loop;'];

const programs = fill(
  ['async function* g() { block: { loop: while (@) { $ } } f(); }'],
  nested(FORMS, anyOf(...LEAVES, ...LABELLED), 3),
)
  .chain((text) => fill([text.replaceAll('@', '$')], fc.oneof(anyOf('a', 'true', '1'), expressions)))
  // There ESLint adds an edge from the end of the `try` block into the statement, which no run can take.
  .filter((code) => !/catch.*(?:switch|while)/.test(code));

test('generated programs have the events and graphs that they have under ESLint', () => {
  fc.assert(fc.property(programs, expectSameEvents), { seed: 8, numRuns: 200 });
});

test.each([
  '',
  'a: b: for (;;) { if (x) continue b; if (y) break a; }',
  'try { import.meta.url; new class A { m() {} }; } catch {}',
  'try { function f(a) {} const { b, ...c } = 1; } catch {}',
  'function f(a = b || c) { throw a; g(); }',
])('%j has the events and graphs that it has under ESLint', expectSameEvents);
