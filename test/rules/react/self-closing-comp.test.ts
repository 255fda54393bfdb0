import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/self-closing-comp.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<Icon />; <p> </p>; <p>\n&nbsp;\n</p>; <p>{/* note */}</p>;',
    { code: '<Icon></Icon>;', options: [{ component: false }] },
    { code: '<p></p>;', options: [{ html: false }] },
  ],
  invalid: [
    { code: '[|<Ui.Icon>|]</Ui.Icon>;', output: '<Ui.Icon />;' },
    { code: '[|<p\n  id="a"\n>|]\n</p>;', output: '<p\n  id="a"\n/>;' },
  ],
});
