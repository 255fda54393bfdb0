import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-import-assign.ts';

new RuleTester().run(rule, {
  valid: [
    "import log from 'log'; log.level = 1; Object.assign(log, {});",
    "import * as log from 'log'; log.state.level = 1; Object.assign({}, log); table[log] = 1;",
    "import * as log from 'log'; const Reflect = mock(); Reflect.set(log);",
  ],
  invalid: [
    {
      code: "import { level } from 'log'; [|level++|]; [|[level = 1] = list|]; [|for (level of list);|]",
      messageId: 'reassigned',
    },
    {
      code: "import * as log from 'log'; [|log.level = 1|]; [|delete log?.level|]; [|Object.freeze(log)|];",
      messageId: 'mutated',
    },
  ],
});
