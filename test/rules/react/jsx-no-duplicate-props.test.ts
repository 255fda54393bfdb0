import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/jsx-no-duplicate-props.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<a id="a" {...rest} ID="b" />;'],
  invalid: [
    '<a id="a" title [|id="b"|] [|id|] />;',
    { code: '<a id="a" [|ID="b"|] />;', options: [{ ignoreCase: true }] },
  ],
});
