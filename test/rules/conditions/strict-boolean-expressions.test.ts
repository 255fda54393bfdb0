import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/strict-boolean-expressions/index.ts';

const files = {
  'globals.d.ts': `
    declare enum Level { Off = 0, On = 1 }
    declare const open: boolean, note: string | null, names: string[];
    declare function assert(value: unknown): asserts value;`,
};
const test = (type, condition) => `(x: ${type}) => { if (${condition}) {} };`;
const reported = (type, condition, messageId, forms = [], options = {}) => ({
  code: test(type, condition),
  messageId,
  options: [options],
  suggestions: forms.map((form) => test(type, form)),
});

new RuleTester({ files }).run(rule, {
  valid: [
    ...['boolean', 'never', 'string', 'number', 'object | null', 'true | undefined', "'a' | null", '1 | 2 | null'].map(
      (type) => test(type, 'x'),
    ),
    test('string & { brand: 1 }', 'x'),
    ...Object.entries({
      allowAny: 'unknown',
      allowEnum: 'Level',
      allowNullableBoolean: 'boolean | null',
      allowNullableEnum: 'Level | null',
      allowNullableNumber: 'number | null',
      allowNullableString: 'string | null',
    }).map(([name, type]) => ({ code: test(type, 'x'), options: [{ [name]: true }] })),
    'const shown = open && note; note ?? 1;',
    'names.filter(Boolean); names.some((name) => name); names.map(() => note);',
    'for (;;) { use(-names.length); }',
  ],
  invalid: [
    reported('any', '[|x|]', 'any', ['Boolean(x)']),
    reported('Level', '[|x|]', 'enum'),
    reported('string | number', '[|x|]', 'mixed'),
    reported('void', '[|x|]', 'nullish'),
    reported('() => void', 'open && [|x|]', 'object'),
    reported('boolean | null', '[|x|]', 'nullableBoolean', ['x ?? false', 'x === true']),
    reported('Level | null', '![|x|]', 'nullableEnum', ['x == null']),
    reported('number | null', '![|x|]', 'nullableNumber', ['x == null', '!(x ?? 0)', '!Boolean(x)']),
    reported('string | null', '[|x|]', 'nullableString', ['x != null', 'x ?? ""', 'Boolean(x)']),
    reported('object | null', '[|x|] || open', 'nullableObject', ['(x != null) || open'], {
      allowNullableObject: false,
    }),
    reported('string', '[|x|]', 'string', ['x.length > 0', 'x !== ""', 'Boolean(x)'], { allowString: false }),
    reported('number', '[|x|]', 'number', ['x !== 0', '!Number.isNaN(x)', 'Boolean(x)'], { allowNumber: false }),
    reported('bigint', '[|x|]', 'number', ['x !== 0n', 'Boolean(x)'], { allowNumber: false }),
    reported('string[]', '![|x.length|]', 'number', ['x.length === 0'], { allowNumber: false }),
    { code: 'assert([|names|]); assert(open, names);', messageId: 'object' },
    { code: 'names.every([|async () => open|]);', messageId: 'asyncPredicate' },
    { code: 'names.find([|name => names|]);', suggestions: ['names.find((name): boolean => names);'] },
    { code: 'names.find([|function () {}|]);', suggestions: ['names.find(function (): boolean {});'] },
    { code: 'names.find([|name => names|]);', filename: 'file.js' },
    { code: '[||]open;', compilerOptions: { strict: false }, messageId: 'needsStrictNullChecks' },
    { code: 'declare const keep: any; names.filter([|keep|]);' },
    { code: 'declare const labelOf: (name: string) => string | null; names.filter([|labelOf|]);' },
    reported('1 | null', '[|x|]', 'nullableNumber', ['x != null', 'x ?? 0', 'Boolean(x)'], { allowNumber: false }),
    reported("'on' | null", '[|x|]', 'nullableString', ['x != null', 'x ?? ""', 'Boolean(x)'], { allowString: false }),
  ],
});
