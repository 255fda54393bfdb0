import fc from 'fast-check';
import { carryOver } from '../../../src/run/git/carry.ts';

const CHANGES = {
  none: (line) => [line],
  replace: (line, mark) => [`${mark} ${line}`],
  add: (line, mark) => [line, `${mark} after ${line}`],
  remove: () => [],
};
const anyChange = fc.constantFrom(...Object.keys(CHANGES));

test('fixes and unstaged changes to different lines all survive, with the line ends of the work tree', () => {
  const anyPlan = fc.array(fc.record({ by: fc.constantFrom('fix', 'user'), change: anyChange }), { minLength: 1 });
  const property = fc.property(anyPlan, fc.constantFrom('\n', '\r\n'), fc.boolean(), (plan, end, endsLastLine) => {
    const version = (authors, lineEnd) => {
      const lines = plan.flatMap(({ by, change }, index) => [
        `fence ${index}`,
        `fence ${index} again`,
        ...CHANGES[authors.includes(by) ? change : 'none'](`line ${index}`, by),
      ]);
      return lines.join(lineEnd) + (endsLastLine ? lineEnd : '');
    };
    const carried = carryOver(version([], '\n'), version(['fix'], '\n'), version(['user'], end));
    expect(carried).toBe(version(['fix', 'user'], end));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('whatever the changes, no unstaged line is lost and no removed line comes back', () => {
  const property = fc.property(fc.array(fc.record({ fix: anyChange, user: anyChange })), (plan) => {
    const version = (by) => plan.flatMap((changes, index) => CHANGES[changes[by] ?? 'none'](`line ${index}\n`, by));
    const [staged, fixed, workTree] = [version('nobody'), version('fix'), version('user')];
    const carried = carryOver(staged.join(''), fixed.join(''), workTree.join(''));
    fc.pre(carried !== undefined);
    const lines = carried.match(/.*\n/g) ?? [];
    const isUnstaged = (line) => line.startsWith('user');
    expect(lines.filter(isUnstaged)).toEqual(workTree.filter(isUnstaged));
    expect(lines.filter((line) => staged.includes(line) && !workTree.includes(line))).toEqual([]);
    expect(lines.filter((line) => line.startsWith('fix'))).toEqual(fixed.filter((line) => line.startsWith('fix')));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ['a change on the next line', 'a\nb\n', 'A\nb\n', 'a\nB\n', 'A\nB\n'],
  ['a line added between two fixed ones', 'a\nb\n', 'A\nB\n', 'a\nnew\nb\n', 'A\nnew\nB\n'],
  ['one of two fixes made already', 'a\nb\n', 'A\nB\n', 'A\nb\n', 'A\nB\n'],
  ['mixed line ends', 'a\nb\n', 'A\nB\n', 'a\nb\r\n', 'A\nB\r\n'],
  ['another change to the fixed line', 'a\nb\n', 'A\nb\n', 'a2\nb\n', undefined],
  ['the fixed line removed', 'a\nb\n', 'A\nb\n', 'b\n', undefined],
  ['two lines added at one place', 'a\n', 'a\nfix\n', 'a\nuser\n', undefined],
])('%s', (_, staged, fixed, workTree, expected) => {
  expect(carryOver(staged, fixed, workTree)).toBe(expected);
});
