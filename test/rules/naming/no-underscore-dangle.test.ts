import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/naming/no-underscore-dangle.ts';

new RuleTester().run(rule, {
  valid: [
    'const _ = lodash, a_b = a.__proto__, [_first] = list, { _id = 1 } = row; function go(_unused) {}',
    'class Pool { _size; _grow() {} } x = { _id: 1 };',
    { code: 'const _id = row._id;', options: [{ allow: ['_id'] }] },
    {
      code: 'class A extends B { go() { this._a; super._b; this.constructor._c; } }',
      options: [{ allowAfterThis: true, allowAfterSuper: true, allowAfterThisConstructor: true }],
    },
  ],
  invalid: [
    { code: 'const [|_size = 1|]; [|function grow_() {}|] [|this._size|];' },
    { code: '[|pool.constructor._size|];', options: [{ allowAfterThisConstructor: true }] },
    { code: '([|_a|], [|_b = 1|], { _c }, [|..._d|]) => {};', options: [{ allowFunctionParams: false }] },
    { code: 'const [|[_a, { _b }] = list|];', options: [{ allowInArrayDestructuring: false }], message: '`_a`' },
    { code: 'const [|[_a, { _b }] = list|];', options: [{ allowInObjectDestructuring: false }], message: '`_b`' },
    {
      code: 'class A { [|#_size;|] [|_grow() {}|] } x = { [|_go() {}|], _id: 1 };',
      options: [{ enforceInClassFields: true, enforceInMethodNames: true }],
    },
  ],
});
