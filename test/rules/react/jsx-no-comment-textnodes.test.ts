import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/jsx-no-comment-textnodes.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<p>{/* note */}</p>;', '<p>See https://example.com</p>;', "<p>{'// code'} &#47;/</p>;"],
  invalid: ['<p>[|// note|]</p>;', '<>[|Hello\n  /* note */\n|]</>;'],
});
