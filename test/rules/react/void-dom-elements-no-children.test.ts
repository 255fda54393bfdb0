import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/void-dom-elements-no-children.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<p>Hi</p>; <img alt="" {...rest} />; <hr>\n</hr>;', "React.createElement('br', props);"],
  invalid: [
    '[|<input>Name</input>|]; [|<hr children="a" />|]; [|<img dangerouslySetInnerHTML={html} />|];',
    "[|React.createElement('br', null, 'a')|];",
  ],
});
