import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/no-redundant-roles.ts';

const withRole = ([head, role]) => `<${head} role="${role}" />`;

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<ul />',
    '<ul role={role} />',
    { code: '<ul role="list" />', options: [{ ul: ['list'] }] },
    ...[
      ['nav', 'navigation'],
      ['a', 'link'],
      ['img alt=""', 'img'],
      ['img src={`${name}.svg`}', 'img'],
      ['input type={type}', 'textbox'],
      ['input type="number"', 'textbox'],
      ['select', 'listbox'],
      ['menu', 'toolbar'],
      ['table', 'table'],
    ].map(withRole),
  ],
  invalid: [
    { code: '[|<nav role="navigation" />|]', options: [{ nav: [] }] },
    ...[
      ['h2', 'Heading'],
      ['a href="/"', 'link'],
      ['img src="a.png"', 'img'],
      ['input', 'textbox'],
      ['input type="range"', 'slider'],
      ['input type="search" list="a"', 'combobox'],
      ['select', 'combobox'],
      ['select multiple', 'listbox'],
      ['menu type="toolbar"', 'toolbar'],
      ['menuitem type="radio"', 'menuitemradio'],
    ].map((pair) => `[|${withRole(pair)}|]`),
  ],
});
