import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/require-render-return.ts';

const inLogo = (body) => `class Logo extends React.Component { ${body} }`;

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    inLogo('render() { if (isOn) return <svg />; } draw() {}'),
    inLogo('render = () => <svg />;'),
    inLogo('render = draw; static render() {}'),
    inLogo("render() { throw new Error('Override this.'); }"),
    'class Canvas { render() {} }',
  ],
  invalid: [
    inLogo('[|render() { rows.map(() => { return <tr />; }); }|]'),
    'createReactClass({ [|render: function () {}|] });',
  ],
});
