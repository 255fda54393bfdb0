import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-constant-binary-expression/index.ts';

const options = [{ checkRelationalComparisons: true }];

new RuleTester().run(rule, {
  valid: [
    'name ?? null ?? fallback; load() ?? 1; (total ||= 1) ?? 2;',
    '[size] == true; `${size}` == true; !ready === true; rows == [];',
    'found === new Pool(); (Map) => found === new Map();',
    '(String) => String(id) ?? 1;',
    '1 < 2;',
    { code: 'size < 2;', options },
    '(a || 1) ?? b;',
    'Boolean(a) === true;',
  ],
  invalid: [
    { code: '[|base + extra|] ?? 0; [|name ?? ""|] ?? 1; [|Number(id)|] ?? 0;', messageId: 'shortCircuit' },
    { code: '[|[]|] || rows; [|ready || 1|] || 2; [|typeof id|] && 1;', messageId: 'shortCircuit' },
    { code: '[|!ready|] == null; undefined !== [|-size|]; [|size + 1|] === true;', messageId: 'comparison' },
    { code: '[|[a, b]|] == false; true == [|"1"|]; [|typeof id|] != !0;', messageId: 'comparison' },
    {
      code: 'rows === [|[]|]; [|new Map()|] !== cache; [|/a/|] == {}; id === ([|a ? {} : []|]);',
      messageId: 'newObject',
    },
    { code: '[|-1 < `2`|];', options, messageId: 'literals' },
    '([|step(), 1|]) ?? b;',
    '([|a = {}|]) ?? b;',
    '([|a += 1|]) ?? b;',
    '[|new Cart()|] ?? b;',
    '[|`${a}`|] ?? b;',
    '[|a++|] ?? b;',
    '[|true|] ?? b;',
    '[|Boolean(a)|] ?? b;',
  ],
});
