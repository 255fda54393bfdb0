import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/naming/id-denylist.ts';

new RuleTester({ options: ['data', 'Map', 'meta'] }).run(rule, {
  valid: [
    'const rows = response.data, { data: cells } = response; data(); x = [Map, import.meta];',
    "import { data as rows } from 'a'; export { data as cells } from 'a';",
  ],
  invalid: [
    { code: 'const { [|data|] } = response; x = { [|data|] }; response.[|data|] = rows[[|data|]];' },
    { code: "import { [|data|] } from 'a'; export { [|data|] as rows }; export { [|meta|] } from 'a';" },
    { code: 'class [|Map|] { [|#data|]; }', message: ['`Map`', '`#data`'] },
  ],
});
