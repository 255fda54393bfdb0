import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-danger-with-children.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<p dangerouslySetInnerHTML={html}>\n  {/* note */}\n</p>;', 'var a = { ...a, ...b.c }; <p {...a}>Hi</p>;'],
  invalid: [
    '[|<p dangerouslySetInnerHTML={html}>\n  <b />\n</p>|];',
    '[|<p dangerouslySetInnerHTML={html} children="Hi" />|];',
    "const raw = { dangerouslySetInnerHTML: html }, all = { ...raw }; [|React.createElement('p', all, 'Hi')|];",
  ],
});
