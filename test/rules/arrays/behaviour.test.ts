import fc from 'fast-check';
import noArrayConstructor from '../../../rules/arrays/no-array-constructor.ts';
import preferIncludes from '../../../rules/arrays/prefer-includes.ts';
import { checkFixesKeepBehaviour } from '../../support/behaviour.ts';
import { anyOf, fill, inTightPlaces } from '../../support/generated-code.ts';

const variables = {
  numbers: { type: 'number[]', values: ['[]', '[0, 1]', '[NaN]'] },
  words: { type: 'string[]', values: ['[]', '["a"]', '[, "a"]'] },
  items: { type: 'unknown[]', values: ['[]', '[, null]', '[NaN, "a"]'] },
  maybe: { type: 'string[] | undefined', values: ['undefined', '["a"]'] },
  text: { type: 'string', values: ['""', '"a"', '"a.b"', '"it\'s\\n"'] },
  count: { type: 'number', values: ['0', '2', 'NaN'] },
  value: { type: 'any', values: ['undefined', 'NaN', '"a"', '/a/'] },
};

it('prefer-includes keeps results and effects', async () => {
  const texts = anyOf('text', 'text', '"a"', 'log(text)', 'text + "b"', 'words[3]', 'count ? words[3] : text');
  const searches = fill(
    ['$.indexOf($) $', '$.indexOf($) $', '$["indexOf"]($, 1) $'],
    anyOf('numbers', 'words', 'items', 'text', 'log(words)', '[text, "b"]', '(text + "b")'),
    fc.oneof(texts, texts, anyOf('1', 'count', 'value', 'null', 'undefined')),
    anyOf('!== -1', '== -1', '> -1', '>= 0', '< 0', '<= -1', '> (log(1), -1)'),
  );
  const tests = fill(['$.test($)'], anyOf('/a/', '/a\\.b/', "/'s\\n/", '/def/', '/A/i', '/a/g', '/a.b/'), texts);
  const expressions = fc.oneof(searches, searches, tests, anyOf('maybe?.indexOf("a") !== -1'));
  const experiment = { variables, bodies: inTightPlaces(expressions), count: 600 };
  expect(await checkFixesKeepBehaviour(preferIncludes, experiment)).toBeGreaterThan(100);
});

it('no-array-constructor keeps results and effects', async () => {
  const lists = fill(['', '$, $', '$, $, $', '$, $,'], anyOf('count', 'log(1)', '(1, 2)', '...numbers', '...[]'));
  const arrays = fill(['Array($)', 'new Array($)', 'new (Array)($)', 'Array?.($)', 'Array($).length'], lists);
  const afterOpenLine = fill(
    ['$\n$'],
    anyOf('count++', 'log(log) as unknown', 'const f = () => {}', 'log(log)'),
    arrays,
  );
  const experiment = { variables, bodies: fc.oneof(inTightPlaces(arrays), afterOpenLine), count: 300 };
  expect(await checkFixesKeepBehaviour(noArrayConstructor, experiment)).toBeGreaterThan(40);
});
