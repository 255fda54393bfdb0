import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-dynamic-require.ts';

const options = [{ esmodule: true }];

new RuleTester().run(rule, {
  valid: ["require('a'); require(`a`); require(); load(name); import(name);", { code: "import('a');", options }],
  invalid: ['[|require(`./${name}`)|];', { code: "[|import('./' + name)|];", options }],
});
