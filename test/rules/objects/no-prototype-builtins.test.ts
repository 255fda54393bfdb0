import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/no-prototype-builtins.ts';

new RuleTester().run(rule, {
  valid: [
    "Object.hasOwn(query, 'page');",
    'const { hasOwnProperty } = query; query[hasOwnProperty]();',
    'query.isPrototypeOf;',
  ],
  invalid: [
    {
      code: '(query as Params).[|hasOwnProperty|](name);',
      suggestions: ['Object.prototype.hasOwnProperty.call(query as Params, name);'],
    },
    { code: 'base[[|`isPrototypeOf`|]]();', suggestions: ['Object.prototype.isPrototypeOf.call(base);'] },
    'request?.query!.[|hasOwnProperty|](name);',
    "import Object from './model'; row.[|propertyIsEnumerable|](name);",
    '({ has() { super.[|hasOwnProperty|](name); } });',
  ],
});
