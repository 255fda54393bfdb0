import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/jsx-no-undef.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    "import Menu from './menu'; <Menu><Menu.Item /><li /><my-card /><svg:path /></Menu>;",
    'class List { render() { return <this.props.Item />; } }',
    { code: '<Chart />;', globals: { Chart: 'readonly' }, sourceType: 'module', options: [{ allowGlobals: true }] },
    { code: '<Chart />;', globals: { Chart: 'readonly' }, sourceType: 'script' },
  ],
  invalid: [
    '<[|Menu|] />; <[|ui|].menu.Item />;',
    { code: '<[|Map|] />;', sourceType: 'module' },
    { code: '<[|Chart|] />;', options: [{ allowGlobals: true }] },
  ],
});
