import fc from 'fast-check';
import { defineRule } from 'tslint-ng';
import noExtraBooleanCast from '../../../rules/conditions/no-extra-boolean-cast.ts';
import noLiteralCompare from '../../../rules/conditions/no-unnecessary-boolean-literal-compare.ts';
import noUnneededTernary from '../../../rules/conditions/no-unneeded-ternary.ts';
import preferOptionalChain from '../../../rules/conditions/prefer-optional-chain/index.ts';
import { checkFixesKeepBehaviour } from '../../support/behaviour.ts';
import { fill } from '../../support/generated-code.ts';

const inSomePlace = (expression) =>
  fill(
    [
      'return $;',
      '$;',
      'if ($) return 1;',
      'return !($);',
      'return ($) ? 1 : 2;',
      'return ($) || 7;',
      'return ($) ?? 7;',
      'return ($) && log(7);',
      'return log(7) && ($);',
      'if (($) ?? log(7)) return 1;',
      'if (log(7) ? ($) : 0) return 1;',
      'if ((log(7), $)) return 1;',
      'return typeof ($);',
    ],
    expression,
  );

describe('prefer-optional-chain', () => {
  const LEAVES = ['{ n: 0, s: "", f() { return log(this.n); } }', '{ n: NaN, s: "x", o: 1, f: () => log(null) }'];
  const holding = (key, values) => values.map((value) => `{ ${key}: ${value} }`);
  const variables = {
    opt: {
      type: '{ leaf?: Leaf } | undefined',
      values: ['undefined', '{}', ...holding('leaf', LEAVES)],
    },
    nul: {
      type: '{ leaf: Leaf | null } | null',
      values: ['null', ...holding('leaf', ['null', ...LEAVES])],
    },
    both: {
      type: '{ leaf: Leaf | null | undefined } | null | undefined',
      values: ['null', 'undefined', ...holding('leaf', ['null', 'undefined', ...LEAVES])],
    },
    lazy: {
      type: '{ get leaf(): Leaf | undefined } | undefined',
      values: ['undefined', ...['undefined', ...LEAVES].map((leaf) => `{ get leaf() { return log(${leaf}); } }`)],
    },
    make: {
      type: '(() => Leaf | undefined) | undefined',
      values: ['undefined', ...['undefined', ...LEAVES].map((leaf) => `() => log(${leaf})`)],
    },
    rows: { type: '(Leaf | null)[]', values: ['[]', '[null]', ...LEAVES.map((leaf) => `[${leaf}]`)] },
    text: { type: 'string | undefined', values: ['undefined', '""', '"x"'] },
    count: { type: 'number | undefined', values: ['undefined', '0', 'NaN', '1'] },
    sized: { type: '{ length: number } | undefined', values: ['undefined', '""', '[]', '[1]'] },
    loose: {
      type: 'any',
      values: ['null', 'undefined', '0', '""', '{ leaf: 0 }', '{ get leaf() { return log({ n: 1 }); } }'],
    },
    ids: { type: 'number[]', values: ['[]', '[0]'] },
  };
  const leafSteps = (leaf) => [[`${leaf}.n`], [`${leaf}.o`], [`${leaf}.f()`], [`${leaf}.s`, `${leaf}.s.length`]];
  const paths = [
    ...['opt', 'nul', 'both', 'lazy', 'loose'].flatMap((name) => [
      [name, `${name}.leaf`],
      ...leafSteps(`${name}.leaf`).map((steps) => [name, `${name}.leaf`, ...steps]),
    ]),
    ...leafSteps('make()').map((steps) => ['make', 'make()', ...steps]),
    ...leafSteps('rows[0]').map((steps) => ['rows[0]', ...steps]),
    ['opt?.leaf', 'opt.leaf.n'],
    ['nul!', 'nul!.leaf'],
    ['text', 'text.length'],
    ['text', 'text.concat("!")'],
    ['count', 'count.toFixed()'],
    ['sized', 'sized.length'],
  ];
  const GUARDS = {
    '&&': ['$', '$', '$', '$ != null', '$ !== null', '$ !== undefined', "typeof $ !== 'undefined'"],
    '||': ['!$', '!$', '!$', '$ == null', '$ === null', '$ === undefined', "typeof $ === 'undefined'"],
  };
  GUARDS['&&'].push('$ !== null && $ !== undefined', 'undefined !== $ && null !== $');
  GUARDS['||'].push('$ === null || $ === undefined', 'undefined === $ || null === $');
  const ENDS = ['$', '!$', '$ === null', '$ !== null', '$ == null', '$ === 0', '$ !== 0', '$ === ids[0]'];

  const chains = fc
    .tuple(fc.constantFrom('&&', '||'), fc.constantFrom(...paths), fc.boolean())
    .chain(([operator, path, goesOn]) => {
      const operands = path.map((step, index) => {
        const forms = index < path.length - 1 ? GUARDS[operator] : [...GUARDS[operator], ...ENDS];
        return fill(forms, fc.constant(step));
      });
      return fc.tuple(...operands).map((texts) => [...texts, ...(goesOn ? ['log(1)'] : [])].join(` ${operator} `));
    });
  const experiment = {
    variables,
    declarations: 'interface Leaf { n: number; s: string; o?: number; f(): number | null }',
    bodies: inSomePlace(chains),
    count: 1000,
  };

  it('keeps results and effects', async () => {
    expect(await checkFixesKeepBehaviour(preferOptionalChain, experiment)).toBeGreaterThan(120);
  });

  it('keeps them without strictNullChecks', async () => {
    const settings = { ...experiment, count: 400, seed: 2, compilerOptions: { strict: false } };
    expect(await checkFixesKeepBehaviour(preferOptionalChain, settings)).toBeGreaterThan(10);
  });
});

const operandVariables = {
  flag: { type: 'boolean', values: ['true', 'false'] },
  maybe: { type: 'boolean | null | undefined', values: ['true', 'false', 'null', 'undefined'] },
  flags: { type: 'boolean[]', values: ['[]', '[true]', '[false]'] },
  byName: { type: 'Record<string, boolean>', values: ['{}', '{ on: true }', '{ on: false }'] },
  box: { type: '{ readonly on: boolean }', values: ['{ get on() { return log(true); } }', '{ on: false }'] },
  value: { type: 'any', values: ['null', 'undefined', '""', '0', 'NaN', '1', '{}'] },
};

const operands = fill(
  [
    '$',
    '$',
    '$',
    '!$',
    '($ && $)',
    '($ || $)',
    '($ ?? $)',
    '($ ? $ : $)',
    '($, $)',
    '($ < $)',
    '($ == $)',
    'log(flag)',
  ],
  fc.constantFrom('flag', 'maybe', 'flags[0]', 'byName.on', 'box.on', 'value'),
);

const besideOperator = (expression) =>
  fill(['$', '$', '$ && flag', 'flag || $', 'flag ? $ : maybe', 'maybe ?? ($)', '!($)'], expression);

it('no-unnecessary-boolean-literal-compare keeps results and effects', async () => {
  const forms = ['===', '!==', '==', '!='].flatMap((is) => [`$ ${is} true`, `$ ${is} false`, `false ${is} $`]);
  const fixed = await checkFixesKeepBehaviour(noLiteralCompare, {
    variables: operandVariables,
    bodies: inSomePlace(besideOperator(fill(forms, operands))),
    options: [{ allowComparingNullableBooleansToFalse: false, allowComparingNullableBooleansToTrue: false }],
    count: 500,
  });
  expect(fixed).toBeGreaterThan(200);
});

it('no-extra-boolean-cast keeps results and effects', async () => {
  const fixed = await checkFixesKeepBehaviour(noExtraBooleanCast, {
    variables: operandVariables,
    bodies: inSomePlace(besideOperator(fill(['!!$', 'Boolean($)', '!Boolean($)', 'Boolean(!!$)'], operands))),
    options: [{ enforceForInnerExpressions: true }],
  });
  expect(fixed).toBeGreaterThan(150);
});

it('no-unneeded-ternary keeps results and effects', async () => {
  const forms = [
    '$ ? true : false',
    '$ ? false : true',
    '$ ? true : true',
    'value ? value : $',
    '$ < $ ? false : true',
  ];
  const fixed = await checkFixesKeepBehaviour(noUnneededTernary, {
    variables: operandVariables,
    bodies: inSomePlace(fill(forms, operands)),
    options: [{ defaultAssignment: false }],
    count: 300,
  });
  expect(fixed).toBeGreaterThan(150);
});

it('catches a fix that changes a result', async () => {
  const careless = defineRule({
    ...noUnneededTernary,
    visit: ({ source, report }) => ({
      ConditionalExpression(node) {
        report({ node, messageId: 'booleans', fix: (edit) => edit.replace(node, source.textOf(node.test)) });
      },
    }),
  });
  const experiment = { variables: operandVariables, bodies: fc.constant('return value ? true : false;') };
  await expect(checkFixesKeepBehaviour(careless, experiment)).rejects.toThrow('became returning null');
});
