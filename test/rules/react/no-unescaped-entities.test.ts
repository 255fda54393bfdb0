import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-unescaped-entities.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<p title="it\'s">it&apos;s {"\'"}</p>;',
    { code: "<p>it's &amp; more</p>;", options: [{ forbid: ['&', ''] }] },
  ],
  invalid: [
    {
      code: "<p>it[|'|]s</p>;",
      suggestions: ['&apos;', '&lsquo;', '&#39;', '&rsquo;'].map((entity) => `<p>it${entity}s</p>;`),
    },
    { code: '<p>a &amp; b [|&|]\n c [|&|] d</p>;', options: [{ forbid: ['&'] }] },
    {
      code: '<p>5 [|€|]</p>;',
      options: [{ forbid: [{ char: '€', alternatives: ['&euro;'] }] }],
      suggestions: ['<p>5 &euro;</p>;'],
    },
  ],
});
