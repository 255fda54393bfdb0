import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-direct-mutation-state.ts';

const inMenu = (body) => `class Menu extends React.Component { ${body} }`;

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    inMenu('constructor() { this.state = {}; this.state.count++; }'),
    inMenu('open() { this.timer = 1; other.state.isOpen = true; count++; }'),
    inMenu('make() { return class { set() { this.state = 1; } }; }'),
    'function set() { this.state = 1; }',
  ],
  invalid: [
    inMenu('open() { [|this|].state = {}; [|this.state.user|].name = name; [|this.state|].count++; }'),
    inMenu('constructor() { load(() => { [|this.state|].isReady = true; }); }'),
    'createReactClass({ open() { [|this.state|].isOpen = true; } });',
  ],
});
