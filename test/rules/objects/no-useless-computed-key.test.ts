import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/no-useless-computed-key.ts';

new RuleTester().run(rule, {
  valid: [
    "({ [id]: 0, [`id`]: 1, ['__proto__']: 2 });",
    "class Row { ['constructor']() {} static ['prototype'] = 0; static ['constructor'] = 0 }",
    { code: "class Row { ['id'] = 0 }", options: [{ enforceForClassMembers: false }] },
  ],
  invalid: [
    { code: "const { [|[('x-id')]: id|] } = headers;", output: "const { 'x-id': id } = headers;" },
    { code: 'class Row { [|get[1]() {}|] }', output: 'class Row { get 1() {} }' },
    { code: '({ [|[404 /* gone */]: 0|] });', suggestions: ['({ 404: 0 });'] },
  ],
});
