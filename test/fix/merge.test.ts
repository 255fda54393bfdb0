import fc from 'fast-check';
import { applyEdits, disjointFixes, inverseOf, offsetsAfter } from '../../src/fix/merge.ts';

const TEXT = 'abcdefghijklmnopqrstuvwxyz';
const anyFixes = fc.array(
  fc
    .tuple(fc.nat(TEXT.length), fc.nat(4), fc.string({ unit: fc.constantFrom('X', 'Y'), maxLength: 4 }))
    .map(([start, length, text]) => ({ fix: { range: [start, Math.min(start + length, TEXT.length)], text } })),
);
const anyEdits = anyFixes.map((fixes) => disjointFixes(fixes).map(({ fix }) => fix));
const holds = (input, predicate) => fc.assert(fc.property(input, predicate), { seed: 1, numRuns: 500 });

test('picked fixes neither overlap nor touch, and each other one meets a pick', () => {
  holds(anyFixes, (fixes) => {
    const picked = disjointFixes(fixes);
    const ranges = picked.map(({ fix }) => fix.range);
    ranges.slice(1).forEach(([start], index) => expect(start).toBeGreaterThan(ranges[index][1]));
    for (const { fix } of fixes.filter((each) => !picked.includes(each))) {
      expect(ranges.some(([start, end]) => start <= fix.range[1] && fix.range[0] <= end)).toBe(true);
    }
  });
});

test('edits applied together give the same text as one by one from the end', () => {
  holds(anyEdits, (edits) => {
    const splice = (text, edit) => text.slice(0, edit.range[0]) + edit.text + text.slice(edit.range[1]);
    expect(applyEdits(TEXT, edits)).toBe(edits.reduceRight(splice, TEXT));
  });
});

test('the inverse of edits restores the text', () => {
  holds(anyEdits, (edits) => {
    expect(applyEdits(applyEdits(TEXT, edits), inverseOf(TEXT, edits))).toBe(TEXT);
  });
});

test('an offset outside the edits follows its character', () => {
  holds(anyEdits, (edits) => {
    const [after, move] = [applyEdits(TEXT, edits), offsetsAfter(edits)];
    [...TEXT].forEach((char, offset) => {
      const isEdited = edits.some(({ range: [start, end] }) => start === offset || (start < offset && offset < end));
      if (!isEdited) expect(after[move(offset)]).toBe(char);
    });
  });
});

test('an offset inside an edit goes to the start of its text', () => {
  const edits = [
    { range: [0, 1], text: 'XYZ' },
    { range: [4, 8], text: 'X' },
  ];
  expect([4, 5, 7, 8].map(offsetsAfter(edits))).toEqual([6, 6, 6, 7]);
});
