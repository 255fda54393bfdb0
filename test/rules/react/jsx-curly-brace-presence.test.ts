import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/jsx-curly-brace-presence.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<p title="a" id={id} icon={<b />}>a {name}</p>;',
    "<p>{' '}</p>; <p>{'a '}</p>; <p>{'a > b'}</p>; <p>{'&amp;'}</p>; <p>{'a\\nb'}</p>; <p>{'// a'}</p>; <p>{'/* a'}</p>;",
    "<p>{'a'}{'b'}</p>; <p>{/* why */ 'a'}</p>; <p>{`it's`}</p>; <p title={` a`} lang={' '} id={`${a}`} />;",
    { code: "<p title={'a'} lang=\"b\">{'a'} b</p>;", options: ['ignore'] },
    { code: "<p title={'a'} hidden>\n  {'a'} &nbsp;\n</p>;", options: ['always'] },
  ],
  invalid: [
    { code: "<p>[|{'a'}|]\n[|{'b'}|]</p>;", suggestions: ["<p>a\n{'b'}</p>;", "<p>{'a'}\nb</p>;"] },
    { code: '<p>[|a\u00a0|]</p>;', options: ['always'], suggestions: ['<p>{"a\u00a0"}</p>;'] },
    { code: "<p title=[|{'a'}|] lang=[|{'\"b\"'}|]>[|{`c`}|]</p>;", output: '<p title="a" lang=\'"b"\'>c</p>;' },
    { code: '<p>[|{<b />}|]</p>;', output: '<p><b /></p>;' },
    { code: "<p>\n  [|{'a'}|]\n</p>;", output: '<p>\n  a\n</p>;' },
    { code: "<p>a\n[|{'b'}|]</p>;", suggestions: ['<p>a\nb</p>;'] },
    { code: "<p>[|{'a'}|]\nb</p>;", suggestions: ['<p>a\nb</p>;'] },
    { code: '<p icon=[|{<b />}|] />;', options: [{ propElementValues: 'never' }], output: '<p icon=<b /> />;' },
    { code: '<p icon=[|<b />|] />;', options: [{ propElementValues: 'always' }], output: '<p icon={<b />} />;' },
    { code: '<p title=[|"a &amp; \\b"|] />;', options: ['always'], output: '<p title={"a & \\\\b"} />;' },
    { code: '<p title=[|"a\nb"|] />;', options: ['always'], suggestions: ['<p title={"a\\nb"} />;'] },
    {
      code: '<p>[|\n  "a" &amp; b\n  c\n|]</p>;',
      options: [{ children: 'always' }],
      output: '<p>\n  {"\\"a\\" "}&amp;{" b "}\n  {"c"}\n</p>;',
    },
  ],
});
