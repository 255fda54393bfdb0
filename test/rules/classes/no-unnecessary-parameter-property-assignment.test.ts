import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-unnecessary-parameter-property-assignment.ts';

const building = (code, members = '') =>
  `class User { ${members} constructor(private name = '', age = 0) { ${code} } }`;

new RuleTester().run(rule, {
  valid: [
    building('this.age = age; this.alias = name; this.name += name;'),
    building('name = name.trim(); this.name = name;'),
    building("this.name = ''; this.name = name;"),
    building("{ const name = ''; this.name = name; }"),
    building('this.reset = () => { this.name = name; };'),
    building('this.name = name;', "blank = (this.name = '');"),
    'class Store { constructor(id: 1); constructor(private id) { this[keys.id] = id; } }',
  ],
  invalid: [
    building('[|this.name = name|];'),
    building("if (age) [|this['name'] ??= name!|];"),
    building('(() => { [|this.name = name|]; })();'),
  ],
});
