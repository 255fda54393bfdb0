import fc from 'fast-check';
import promiseFunctionAsync from '../../../rules/promises/promise-function-async.ts';
import returnAwait from '../../../rules/promises/return-await.ts';
import { checkFixesKeepBehaviour } from '../../support/behaviour.ts';
import { anyOf, fill, nested } from '../../support/generated-code.ts';

const variables = {
  load: {
    type: '() => Promise<number>',
    values: [
      'async () => log(await 1)',
      'async () => { throw await new RangeError(); }',
      '() => { throw new TypeError(); }',
    ],
  },
  count: { type: 'number', values: ['0', '1'] },
};

it.each(['in-try-catch', 'always', 'never'])('return-await keeps results and effects with "%s"', async (policy) => {
  const results = anyOf(
    ...['load()', 'await load()', 'await count', 'await\nlog(count)', 'count ? load() : await load()'],
    ...['count ? await count : load()', 'await (log(2), load())', '(log(2), load())', 'load() as Promise<number>'],
  );
  const statements = nested(
    [
      '$',
      'try { $ } catch { log(3); }',
      'try { $ } finally { log(4); }',
      'try { throw 1; } catch { $ }',
      'try {} finally { $ }',
    ],
    fill(['return $;'], results),
    2,
  );
  const bodies = fc.oneof(
    fill(['return (async () => { $ })();'], statements),
    fill(['return (async () => $)();'], results),
  );
  expect(await checkFixesKeepBehaviour(returnAwait, { variables, bodies, options: [policy] })).toBeGreaterThan(20);
});

it('promise-function-async keeps results and effects', async () => {
  const results = anyOf(
    ...['load()', 'Promise.resolve(count)', 'Promise.resolve(load())', 'Promise.reject(count)', 'Promise.resolve()'],
    ...['new Promise((resolve) => resolve(load()))', 'new Promise(function () { throw log(1); })'],
  );
  const bodies = fill(
    [
      ...['return (() => $)();', 'return (function () { return $; })();', 'return { run() { return $; } }.run();'],
      ...['return (({ size }: any) => $)(null);', 'return (() => { load(); return $; })();'],
      'class Task { static size = 1\nstatic run() { return $; } } return Task.run();',
    ],
    results,
  );
  expect(await checkFixesKeepBehaviour(promiseFunctionAsync, { variables, bodies, count: 150 })).toBeGreaterThan(12);
});
