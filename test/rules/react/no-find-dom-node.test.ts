import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-find-dom-node.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['findNode(field); use(ReactDOM.findDOMNode); finders[name](); make()();'],
  invalid: ['[|findDOMNode|](field); [|ReactDOM.findDOMNode|](field);'],
});
