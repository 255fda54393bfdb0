import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-string-refs.ts';

const usesRefs = 'class Form extends React.Component { focus() { [|this.refs|].name.focus(this.props); } }';
const settings = { react: { version: '18.2' } };

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<input ref={nameRef} name="a" />; <input ref={`name`} />;',
    usesRefs.replaceAll(/\[\||\|\]/g, ''),
    { code: 'class Graph { size() { return this.refs; } }', settings },
  ],
  invalid: [
    '<input [|ref="name"|] />; <input [|ref={\'name\'}|] />;',
    { code: '<input [|ref={`row${id}`}|] />; <input ref />;', options: [{ noTemplateLiterals: true }] },
    { code: usesRefs, settings, messageId: 'thisRefs' },
  ],
});
