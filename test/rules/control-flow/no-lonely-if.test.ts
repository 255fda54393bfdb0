import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-lonely-if.ts';

new RuleTester().run(rule, {
  valid: [
    'if (fresh) {} else { if (online) reload(); close(); }',
    'if (open) if (fresh) {} else { if (online) {} } else {}',
  ],
  invalid: [
    { code: 'if (fresh) {} else{ [|if (online) {}|] } close();', output: 'if (fresh) {} else if (online) {} close();' },
    {
      code: 'if (fresh) {} else { /* stale */ [|if (online) {}|] }',
      suggestions: ['if (fresh) {} else if (online) {}'],
    },
    'if (fresh) {} else { [|if (online) {} else warn()|] }\n[row] = rows;',
  ],
});
