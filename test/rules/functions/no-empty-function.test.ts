import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/no-empty-function.ts';

const kinds = {
  functions: 'task = { run: function () {} }',
  arrowFunctions: 'task = async () => {}',
  generatorFunctions: 'async function* run() {}',
  asyncFunctions: 'async function run() {}',
  methods: 'task = { run() {} }',
  generatorMethods: 'class Task { *run() {} }',
  asyncMethods: 'class Task { async run() {} }',
  getters: 'task = { get id() {} }',
  setters: 'class Task { set id(value) {} }',
  constructors: 'class Task { constructor() {} }',
};
const allowing = (kind, code) => ({ code, options: [{ allow: [kind] }] });

new RuleTester().run(rule, {
  valid: [
    'function run() { /* Nothing to do. */ } class Task { constructor(private id) {} }',
    ...Object.entries(kinds).map(([kind, code]) => allowing(kind, code)),
    allowing('private-constructors', 'class Task { private constructor() {} }'),
    allowing('protected-constructors', 'class Task { protected constructor() {} }'),
    allowing('decoratedFunctions', 'class Task { @logged run() {} }'),
    allowing('overrideMethods', 'class Task extends Job { override run() {} }'),
  ],
  invalid: Object.entries(kinds).map(([kind, code]) => ({
    code: code.replace('{}', '[|{}|]'),
    options: [{ allow: [...Object.keys(kinds).filter((other) => other !== kind), 'private-constructors'] }],
    suggestions: [code.replace('{}', '{ /* empty */ }')],
  })),
});
