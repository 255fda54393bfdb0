import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-commonjs.ts';

new RuleTester().run(rule, {
  valid: [
    "require(name); require('a', 1); load('a'); a.b.exports; module.id;",
    "function later() { require('a'); }",
    "if (debug) require('a');",
    'const exports = {}; exports.a = 1;',
    { code: "require('a');", options: [{ allowRequire: true }] },
    { code: 'module.exports = run;', options: ['allow-primitive-modules'] },
    { code: 'module.exports = 1;', options: [{ allowPrimitiveModules: true }] },
  ],
  invalid: [
    'const a = [|require|](`a`);',
    '[|module.exports|] = run;',
    '[|exports.total|] = 0;',
    { code: '[|module.exports|] = {}; [|module.exports|].a = 1;', options: ['allow-primitive-modules'] },
    { code: "debug && [|require|]('a');", options: [{ allowConditionalRequire: false }] },
  ],
});
