import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/strings/restrict-template-expressions.ts';

const embed = (type: string) => `declare const value: ${type}; \`Got \${value}\`;`;
const refused = (type: string) => embed(type).replace('${value}', '${[|value|]}');

new RuleTester().run(rule, {
  valid: [
    embed('string | number | bigint | boolean | null | undefined | RegExp'),
    embed('any'),
    embed('RangeError'),
    embed('string & { brand: 1 }'),
    'sql`${{ id: 1 }}`;',
    { code: embed('never'), options: [{ allowNever: true }] },
    { code: embed('[number, string[]]'), options: [{ allowArray: true }] },
    { code: `type Tree = (string | Tree)[]; ${embed('Tree')}`, options: [{ allowArray: true }] },
    { code: `class Id {} class Sku extends Id {} ${embed('Sku')}`, options: [{ allow: ['Id'] }] },
  ],
  invalid: [
    { code: refused('string[]'), message: '`string[]`' },
    ...['unknown', 'never', 'symbol', 'Date | string', '() => string'].map(refused),
    'function show<T>(item: T) { return `${[|item|]}`; }',
    { code: refused('Date[]'), options: [{ allowArray: true }] },
    { code: refused('Error'), options: [{ allow: [] }] },
    { code: refused('any'), options: [{ allowAny: false }] },
    { code: refused('boolean'), options: [{ allowBoolean: false }] },
    { code: refused('string | null'), options: [{ allowNullish: false }] },
    { code: refused('bigint'), options: [{ allowNumber: false }] },
    { code: refused('RegExp'), options: [{ allowRegExp: false }] },
  ],
});
