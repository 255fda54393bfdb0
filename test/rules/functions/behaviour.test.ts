import fc from 'fast-check';
import arrowBodyStyle from '../../../rules/functions/arrow-body-style.ts';
import noConfusingVoidExpression from '../../../rules/functions/no-confusing-void-expression/index.ts';
import preferArrowCallback from '../../../rules/functions/prefer-arrow-callback/index.ts';
import { checkFixesKeepBehaviour } from '../../support/behaviour.ts';
import { anyOf, beforeOpenLine, fill } from '../../support/generated-code.ts';

const variables = {
  count: { type: 'number', values: ['0', '2'] },
  notify: { type: '(id: number) => void', values: ['(id) => { log(id); }', '(id) => log(id)'] },
};

describe('arrow-body-style', () => {
  const results = anyOf(
    ...['count', 'log(1), count', '{ size: count }', '{ size: count }.size', '{}.size ?? count', '"size" in {}'],
    ...['(\ncount\n)', '/* why */ count', 'count // why\n', 'count = 3', 'function () { return 1; }()', 'count++'],
  );
  const called = (arrows) =>
    fill(
      ['return ($)();', 'for (const run = $; ; ) return run();', 'const run = $\nreturn run()', 'return [$][0]();'],
      arrows,
    );

  it('keeps results and effects when it removes a block', async () => {
    const arrows = fill(['() => { return $ }', '() => { return $; }', '() => {\n// why\nreturn $\n}'], results);
    const bodies = fc.oneof(called(arrows), beforeOpenLine(arrows));
    expect(await checkFixesKeepBehaviour(arrowBodyStyle, { variables, bodies, count: 250 })).toBeGreaterThan(80);
  });

  it('keeps results and effects when it adds one', async () => {
    const arrows = fill(
      ['() => ($)', '() => (\n$\n)', '() => // why\n($)', '() => (($))', '() => ($).valueOf()'],
      results,
    );
    const bodies = fc.oneof(called(arrows), beforeOpenLine(anyOf('() => count++')));
    const experiment = { variables, bodies, options: ['always'], count: 300 };
    expect(await checkFixesKeepBehaviour(arrowBodyStyle, experiment)).toBeGreaterThan(80);
  });
});

it('prefer-arrow-callback keeps results and effects', async () => {
  const results = anyOf(
    ...['item', 'item', 'this', '(() => this)()', 'arguments[0]', '(() => arguments[0])()', 'new.target'],
    ...['eval("this")', 'eval("arguments[0]")', 'function () { return this; }()', 'typeof named'],
  );
  const functions = fill(
    [
      'function (item) { return $; }',
      'function named(item) { return $; }',
      'function (item, other = $) { return other; }',
    ],
    results,
  );
  const callbacks = fill(['$', '$', '($)', '$.bind(this)', '$.bind("bound")', 'null || $', 'count ? $ : $'], functions);
  const calls = fill(['[1].map($)', '[1].map($, "given")', '[1].flatMap($)', 'Reflect.construct($, [1])'], callbacks);
  const bodies = fill(['return function () { return $; }.call("outer", 9);'], calls);
  const experiment = { variables, bodies, options: [{ allowUnboundThis: false }] };
  expect(await checkFixesKeepBehaviour(preferArrowCallback, experiment)).toBeGreaterThan(40);
});

it.each([false, true])(
  'no-confusing-void-expression keeps effects with ignoreVoidOperator: %s',
  async (ignoreVoidOperator) => {
    const calls = anyOf(
      ...['notify(1)', '(notify)(1)', '[notify][0]!(1)', 'count ? notify(1) : notify(2)', 'count && notify(1)'],
      ...['function () { notify(1); }()', '{ notify }.notify(1)', '(log(1), notify(2))'],
      ...['tell(1)', '(tell)(1)', 'count ? tell(1) : tell(2)', 'function () { tell(1); }()', '[1].forEach(tell)'],
    );
    const bodies = fill(
      [
        ...['return $;', 'log(log)\nreturn $', 'if (count) return $\nlog(3);', 'if (count) return $; else log(3);'],
        ...['if (count) { log(log)\nreturn $ } log(3);', 'switch (count) { case 0: return $; default: log(3); }'],
        ...['for (const turn of [1, 2]) return $;', 'try { return $; } finally { log(3); }', 'return [(() => ($))()];'],
      ],
      calls,
    );
    const declarations = 'function tell(id: number) { log(id); }';
    const experiment = { variables, bodies, declarations, options: [{ ignoreVoidOperator }], count: 200 };
    expect(await checkFixesKeepBehaviour(noConfusingVoidExpression, experiment)).toBeGreaterThan(30);
  },
);
