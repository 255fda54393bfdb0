import fc from 'fast-check';
import { findCulprits } from '../../src/fix/culprits.ts';
import { findBreakingFixes } from '../../src/fix/breaking-fixes.ts';

const numbers = (length) => Array.from({ length }, (_, index) => index);
const holds = (input, predicate) => fc.assert(fc.asyncProperty(input, predicate), { seed: 1, numRuns: 200 });

test('finds every suspect that has a fault of its own, and no other', async () => {
  const input = fc.integer({ min: 1, max: 200 }).chain((count) => {
    return fc.tuple(fc.constant(numbers(count)), fc.subarray(numbers(count), { minLength: 1 }));
  });
  await holds(input, async ([suspects, guilty]) => {
    const trial = async (applied) => new Set(applied.filter((each) => guilty.includes(each)).map(String));
    const culprits = await findCulprits(suspects, guilty.map(String), trial);
    expect(culprits).toEqual(new Map(guilty.map((each) => [each, String(each)])));
  });
});

test('15 trials serve 6,000 suspects', async () => {
  const trial = vi.fn(async (applied) => new Set(applied.filter((each) => each % 7 === 0).map(String)));
  const faults = numbers(858).map((index) => String(index * 7));
  expect((await findCulprits(numbers(6000), faults, trial)).size).toBe(858);
  expect(trial).toHaveBeenCalledTimes(15);
});

describe('sifting', () => {
  const COUNT = 12;
  const TEXT = 'o '.repeat(COUNT);
  const texts = { textOf: () => TEXT, namesOf: (path) => [path] };
  const candidates = numbers(COUNT).map((index) => ({
    path: 'a.ts',
    fix: { range: [index * 2, index * 2 + 1], text: 'fixed' },
  }));
  const someEdits = fc.subarray(numbers(COUNT), { minLength: 1, maxLength: 3 });
  /** An error that shows when all, or any, of its causes are applied, unless its cure is too. */
  const anyFaults = fc.array(
    fc.record({ causes: someEdits, needs: fc.constantFrom('every', 'some'), cure: fc.option(fc.nat(COUNT - 1)) }),
    { maxLength: 4 },
  );
  const shows = ({ causes, needs, cure }, isApplied) => causes[needs](isApplied) && (cure === null || !isApplied(cure));

  /** The last word of the file has an old error, which moves as the edits are applied. */
  function judgeOf(faults) {
    return {
      async errorsWith(changes) {
        const text = changes.get('a.ts') ?? TEXT;
        const isApplied = (index) => text.split(' ')[index] === 'fixed';
        const added = faults.flatMap((fault, offset) =>
          shows(fault, isApplied) ? { file: 'b.ts', offset, code: 1, text: 'New.' } : [],
        );
        return [...added, { file: 'a.ts', offset: text.length, code: 2, text: `Old, at ${text.length}.` }];
      },
    };
  }

  test('what is left adds no error', async () => {
    await holds(anyFaults, async (faults) => {
      const withheld = await findBreakingFixes(candidates, texts, judgeOf(faults));
      expect(faults.filter((fault) => shows(fault, (index) => !withheld.has(candidates[index])))).toEqual([]);
    });
  });

  test('an edit that has no part in any error is not withheld', async () => {
    const incurable = anyFaults.map((faults) => faults.map((fault) => ({ ...fault, cure: null })));
    await holds(incurable, async (faults) => {
      const withheld = await findBreakingFixes(candidates, texts, judgeOf(faults));
      const causes = faults.flatMap(({ causes }) => causes.map((index) => candidates[index]));
      expect([...withheld.keys()].filter((each) => !causes.includes(each))).toEqual([]);
    });
  });
});
