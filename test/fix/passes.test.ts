// These tests need rules that fight, so they bring their own in place of the worker threads.
import { memory } from '../../src/fix/destinations.ts';
import { fixFiles } from '../../src/fix/fix-files.ts';

/** Each rule replaces what its pattern matches. */
async function fix(text, rules) {
  const lint = (source) => ({
    suppressed: [],
    messages: Object.entries(rules).flatMap(([ruleId, [pattern, replacement]]) =>
      [...source.matchAll(pattern)].map(({ index, 0: match }) => {
        return { ruleId, fix: { range: [index, index + match.length], text: replacement } };
      }),
    ),
  });
  const file = {
    path: 'unsaved.ts',
    text,
    settings: { rules: {}, inlineConfig: true },
    encoding: { name: 'windows-1252', hasBom: false },
    project: { compilerOptions: {} },
    result: lint(text),
  };
  const context = {
    cwd: '.',
    signal: new AbortController().signal,
    overlay: new Map(),
    unsaved: new Set(),
    lint: async (files, _state, onResult) => files.forEach((each) => onResult(each, lint(each.text))),
    parse: async () => ({ messages: [] }),
    withChecker: (use) => use({}),
    measure: (_phase, work) => work(),
    problemsOf: ({ result }) => result.messages,
  };
  const { fixed, outcomes } = await fixFiles([file], { verify: false, destination: memory }, context);
  return { text: fixed[0]?.after ?? text, reasons: outcomes[0].result.messages.map((each) => each.fixWithheld) };
}

test('a fix that overlaps or touches another waits for the next pass', async () => {
  const rules = { inner: [/b/g, 'B'], outer: [/a.c/g, 'ac'], next: [/d/g, 'D'] };
  expect(await fix('abcd b', rules)).toEqual({ text: 'acD B', reasons: [] });
});

test('a cycle stops with the names of its rules, and a second run changes nothing', async () => {
  const rules = { up: [/a/g, 'A'], down: [/A/g, 'a'], once: [/x/g, 'y'] };
  const first = await fix('a x', rules);
  expect(first).toEqual({
    text: 'A y',
    reasons: ['The fix was withheld: the fixes of down and up undo each other in this file.'],
  });
  expect(await fix(first.text, rules)).toEqual(first);
});

test('a rule that keeps growing the text is stopped', async () => {
  const { reasons } = await fix('a', { grow: [/a$/g, 'aa'] });
  expect(reasons).toEqual(['The fix was withheld: fixes had not settled after 40 passes.']);
});

test('a fix that the encoding cannot hold is withheld', async () => {
  expect(await fix('a b', { arrow: [/a/g, '→'], euro: [/b/g, '€'] })).toEqual({
    text: 'a €',
    reasons: ["The fix was withheld: the file's encoding, windows-1252, cannot hold its text."],
  });
});
