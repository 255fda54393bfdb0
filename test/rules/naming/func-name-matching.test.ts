import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/naming/func-name-matching.ts';

const descriptors = [{ considerPropertyDescriptor: true }];

new RuleTester().run(rule, {
  valid: [
    'const save = function save() {}, load = function () {}, [a] = function b() {}; run(function job() {});',
    "x = { 'save-all': function saveAll() {}, delete: function remove() {}, ['a' + 1]: function save() {} };",
    'module.exports = function save() {}; class A { #save = function store() {}; }',
    { code: 'const save = function store() {};', options: ['never'] },
    { code: "Reflect.defineProperty(a, 'save', { value: function save() {} });", options: descriptors },
    { code: 'Object.defineProperty(a, key, { value: function save() {} });', options: descriptors },
  ],
  invalid: [
    { code: "const [|save = function store() {}|]; [|db['save'] ||= function store() {}|];", messageId: 'differs' },
    { code: 'class A { [|save = function save() {};|] }', options: ['never'], messageId: 'repeats' },
    { code: '[|module.exports = function save() {}|];', options: ['always', { includeCommonJSModuleExports: true }] },
    {
      code: 'Object.create(a, { save: { [|value: function value() {}|] } });',
      options: descriptors,
      message: 'as `save`',
    },
    { code: 'x = { [|value: function save() {}|] };', options: descriptors },
  ],
});
