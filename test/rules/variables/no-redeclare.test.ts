import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-redeclare.ts';

new RuleTester().run(rule, {
  valid: [
    'var size; { let size; } using lock = acquire(); for (using lock of locks) {}',
    'function parse(text: string): 1; function parse(text) {} namespace parse {}',
    'interface Shape {} interface Shape {} class Shape {} namespace Shape {}',
    'const Map = 1;',
    { code: 'var Map;', sourceType: 'script', options: [{ builtinGlobals: false }] },
  ],
  invalid: [
    { code: 'var size; var [|size|]; function grow(step) { var [|step|]; }', messageId: 'redeclared' },
    { code: 'class Page { static { var size, [|size|]; } }' },
    { code: 'type Size = 1; const [|Size|] = 1;' },
    { code: 'class Shape {} interface Shape {} class [|Shape|] {}' },
    { code: 'interface Shape {} interface [|Shape|] {}', options: [{ ignoreDeclarationMerge: false }] },
    {
      code: '/* global [|Set|], app */ var [|Map|], [|app|];',
      sourceType: 'script',
      messageId: ['builtIn', 'builtIn', 'redeclared'],
    },
  ],
});
