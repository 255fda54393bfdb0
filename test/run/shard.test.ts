import path from 'node:path';
import fc from 'fast-check';
import { parseArguments } from '../../src/cli/arguments.ts';
import { jobsOfShard } from '../../src/run/plan/shard.ts';
import { project, tsconfig } from '../support/project.ts';

function jobsIn(root, sizes) {
  return sizes.map((size, id) => ({
    id,
    project: { origin: path.join(root, `${id}/tsconfig.json`) },
    files: Array(size),
  }));
}

test('shards split the projects evenly, wherever the checkout lies and in whatever order they were found', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
  const property = fc.property(sizes, fc.integer({ min: 1, max: 6 }), (sizes, total) => {
    const split = (root, order) =>
      Array.from({ length: total }, (_, index) =>
        jobsOfShard(order(jobsIn(root, sizes)), { index: index + 1, total }, root)
          .map(({ id }) => id)
          .sort(),
      );
    const shards = split(path.resolve('here'), (jobs) => jobs);
    expect(split(path.resolve('some/where'), (jobs) => jobs.toReversed())).toEqual(shards);
    expect(shards.flat().sort((a, b) => a - b)).toEqual([...sizes.keys()]);
    const loads = shards.map((ids) => ids.reduce((sum, id) => sum + sizes[id], 0));
    expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(Math.max(...sizes));
  });
  fc.assert(property, { seed: 1 });
});

test('the shards together report what the whole run does, and an empty one passes', () => {
  const { check } = project({
    'tslint-ng.config.json': { rules: { eqeqeq: 'error' } },
    'a/tsconfig.json': tsconfig({}, { include: ['src'] }),
    'a/src/a.ts': 'a == 1;',
    'a/tool.ts': '',
    'b/tsconfig.json': tsconfig(),
    'b/b.ts': 'b == 1;',
  });
  const shards = [1, 2, 3].map((index) => check(['--shard', `${index}/3`]));
  expect(shards).toMatchObject([
    { status: 1, files: ['a/src/a.ts', 'a/tool.ts'] },
    { status: 1, files: ['b/b.ts'] },
    { status: 0, files: [], stderr: '' },
  ]);
  expect(shards.flatMap(({ report }) => report)).toEqual(check().report);
});

test.each(['0/2', '3/2', '1', '1/0', 'a/b', '1.5/2'])('--shard %s is refused', (value) => {
  expect(() => parseArguments(['check', '--shard', value])).toThrow('--shard takes i/n');
});
