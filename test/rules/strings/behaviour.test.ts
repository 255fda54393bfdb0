import fc from 'fast-check';
import noUnnecessaryTemplateExpression from '../../../rules/strings/no-unnecessary-template-expression/index.ts';
import preferStringStartsEndsWith from '../../../rules/strings/prefer-string-starts-ends-with/index.ts';
import preferTemplate from '../../../rules/strings/prefer-template/index.ts';
import { checkFixesKeepBehaviour } from '../../support/behaviour.ts';
import { anyOf, fill, inTightPlaces, nested } from '../../support/generated-code.ts';

const variables = {
  text: { type: 'string', values: ['""', '"a"', '"ab"', '"ba"', '"b\\na"', '"undefined"'] },
  part: { type: 'string', values: ['""', '"a"', '"ab"', '"abc"'] },
  maybe: { type: 'string | undefined', values: ['undefined', '""', '"ab"'] },
  words: { type: 'string[]', values: ['[]', '["a"]'] },
  count: { type: 'number', values: ['1', '-0'] },
  value: { type: 'any', values: ['null', '1', '{ valueOf: () => log(1), toString: () => log("a") }'] },
  box: { type: '{ readonly text: string }', values: ['{ get text() { return log("ab"); } }'] },
};

/** Each holds something that means more in a template than in a string, or the other way round. */
const strings = anyOf(
  ...['"a"', '""', '"$"', '"{"', '"${count}"', '"`"', '"\\`"', '"\\\\"', '"\\\\$"', '"\\$"', '"\\""', "'\\''"],
  ...['"\\n"', '"\\0"', '"1"', '"\\u{24}"', '"a\\\nb"', '`$`', '`{`', '`${count}`', '`\\${`', '`a\nb`'],
);

it('prefer-template keeps results and effects', async () => {
  const values = anyOf('text', 'count', 'count', 'maybe', 'value', '1', '2n', 'count++', 'count * 2', 'String(value)');
  const sums = nested(['$ + $', '$ + $', '($ + $)', '$ + $ + $', '$ + // why\n$'], fc.oneof(strings, values), 2);
  const experiment = { variables, bodies: inTightPlaces(sums), count: 300 };
  expect(await checkFixesKeepBehaviour(preferTemplate, experiment)).toBeGreaterThan(100);
});

it('no-unnecessary-template-expression keeps results and effects', async () => {
  const values = anyOf(
    ...['text', 'box.text', 'words[0]', 'count ? words[0] : text', 'text || words[0]', 'log(1), text', 'text + part'],
    ...['1e21', '0x10', '1n', 'null', 'undefined', '/\\d`$/gi', '/${/', 'value'],
  );
  const pieces = fc.oneof(
    fill(['${$}'], fc.oneof(strings, values)),
    anyOf('a', '$${""}', '{', '\\$', '\\\\', '\\0${""}'),
  );
  const joined = fc.array(pieces, { minLength: 2, maxLength: 4 }).map((all) => `\`${all.join('')}\``);
  const experiment = { variables, bodies: inTightPlaces(fc.oneof(nested(['`${$}`'], values, 2), joined)) };
  expect(await checkFixesKeepBehaviour(noUnnecessaryTemplateExpression, experiment)).toBeGreaterThan(200);
});

it('prefer-string-starts-ends-with keeps results and effects', async () => {
  const subjects = anyOf('text', 'text', 'text', 'box.text', 'words[0]', '(text + part)', 'log(text)', 'maybe?');
  const sought = anyOf('"a"', '"ab"', '""', 'part', 'part', 'words[0]', 'box.text', 'log(part)');
  const tests = fc.tuple(subjects, sought, anyOf('===', '!==', '==')).chain(([receiver, end, is]) => {
    const subject = receiver.replace('maybe?', '(maybe ?? "")');
    return anyOf(
      `${subject}[0] ${is} "a"`,
      `${subject}[(log(1), 0)] ${is} "a"`,
      `${subject}[${subject}.length - 1] ${is} "a"`,
      `${receiver}.charAt(0) ${is} ${end}`,
      `${receiver}.indexOf(${end}) ${is} 0`,
      `${receiver}.indexOf(${end}) ${is} (log(1), 0)`,
      `${receiver}.lastIndexOf(${end}) ${is} ${subject}.length - ${end}.length`,
      `${receiver}.slice(0, ${end}.length) ${is} ${end}`,
      `${receiver}.slice(0, 2) ${is} "ab"`,
      `${receiver}.slice(-${end}.length) ${is} ${end}`,
      `${receiver}.slice(${subject}.length - ${end}.length) ${is} ${end}`,
      `${receiver}.substring(${subject}.length - ${end}.length, ${subject}.length) ${is} ${end}`,
      ...['/^a/', '/a$/', '/^a/m', '/^a/g', '/^/'].map((regex) => `${receiver}.match(${regex}) ${is} null`),
      ...['/^a/', '/d$/', '/^u/', '/a$/m', '/^A/i'].map((regex) => `${regex}.test(${subject})`),
      `/^u/.test(count ? words[0] : ${subject})`,
    );
  });
  const experiment = { variables, bodies: fc.oneof(fill(['return $;'], tests), inTightPlaces(tests)), count: 600 };
  expect(await checkFixesKeepBehaviour(preferStringStartsEndsWith, experiment)).toBeGreaterThan(120);
});
