import fc from 'fast-check';
import noRegexSpaces from '../../../rules/regex/no-regex-spaces.ts';
import preferRegexpExec from '../../../rules/regex/prefer-regexp-exec.ts';
import { checkFixesKeepBehaviour } from '../../support/behaviour.ts';
import { anyOf, fill, inTightPlaces } from '../../support/generated-code.ts';

const variables = {
  text: { type: 'string', values: ['""', '"a/b"', '"aa"', '"ba"'] },
  maybe: { type: 'string | undefined', values: ['undefined', '"a"'] },
  words: { type: 'string[]', values: ['[]', '["a"]'] },
  flags: { type: 'string', values: ['""', '"g"'] },
  given: { type: 'RegExp', values: ['/a/', '/a/g'] },
  spaced: { type: 'string', values: ['"a b"', '"a  b"', '"a   b"', '"a    b"', '"a  {b"', '"a     b"', '"a  a  b"'] },
};

it('prefer-regexp-exec keeps results and effects', async () => {
  const matches = fill(
    ['$.match($)', '$.match($)', '$.match($)?.[0]'],
    anyOf('text', 'text', 'log(text)', '(log(1), text)', '(text + "a")', 'maybe?', 'words[0]', '(text || words[0])'),
    anyOf(
      ...['/a/', '/(?<letter>a)/d', '/a/g', '/a/y', '"a/b"', '"a."', '""', '"\\n"', 'given', 'LETTER', 'SOURCE'],
      ...['new RegExp("a", flags)', 'new RegExp(given)', 'new RegExp(text)', 'RegExp(log("a"))', '(log(2), /a/)'],
    ),
  );
  const declarations = 'const LETTER = /[a-z]/; const SOURCE = "a+";';
  // There the parenthesis would call `log`, whose result hides the missing item from any rule.
  const bodies = inTightPlaces(matches).filter((body) => !body.includes('log\n('));
  const experiment = { variables, declarations, bodies };
  expect(await checkFixesKeepBehaviour(preferRegexpExec, experiment)).toBeGreaterThan(100);
});

it('no-regex-spaces keeps what a pattern matches', async () => {
  const pieces = anyOf('  ', '  ', '   ', ' ', '\\ ', ' +', ' ?', ' {2}', '[  ]', '(  )', '(?=  )', 'a', '\\x20', '|');
  const bodies = fc.array(pieces, { minLength: 1, maxLength: 4 }).chain((all) => {
    const pattern = `a${all.join('')}b`;
    return fill(['return $.exec(spaced);'], anyOf(`/${pattern}/`, `RegExp(${JSON.stringify(pattern)})`));
  });
  expect(await checkFixesKeepBehaviour(noRegexSpaces, { variables, bodies, count: 300 })).toBeGreaterThan(80);
});
