import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/restrict-plus-operands.ts';

const values = 'declare const count: number, big: bigint, text: string, data: any;';

new RuleTester().run(rule, {
  valid: [
    `${values} count + count + 1; big + big + 1n; text + count + big; data + text; text + null + true + /a/;`,
    'declare const cents: number & { unit: 1 }; cents + cents + 1;',
    { code: "let log = ''; log += {};", options: [{ skipCompoundAssignments: true }] },
  ],
  invalid: [
    { code: `${values} text + [|new Date()|];`, message: '`Date`' },
    { code: `${values} [|count + 1 + big|];`, messageId: 'numberAndBigInt' },
    `${values} count + [|/a/|];`,
    "declare const reply: unknown; let log = ''; log += [|reply|];",
    'declare const id: string | Date; [|id|] + "";',
    { code: `${values} [|count + 1 + text|] + text;`, options: [{ allowNumberAndString: false }] },
    { code: `${values} [|[|data|] + count|] + count;`, options: [{ allowAny: false }] },
    { code: `${values} text + [|true|];`, options: [{ allowBoolean: false }] },
    { code: `${values} text + [|undefined|];`, options: [{ allowNullish: false }] },
    { code: `${values} text + [|/a/|];`, options: [{ allowRegExp: false }] },
  ],
});
