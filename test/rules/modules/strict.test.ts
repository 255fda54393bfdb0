import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/strict.ts';

const asModule = { sourceType: 'module' };

new RuleTester({ filename: 'script.js', sourceType: 'script' }).run(rule, {
  valid: [
    "function go() { 'use strict'; return () => 1; } class A { go() {} }",
    { code: "'use strict'; function go() {}", sourceType: 'commonjs' },
    { code: '// Empty', options: ['global'] },
    { code: "go(); 'use strict';", options: ['never'] },
    { code: 'function go() {}', ...asModule },
  ],
  invalid: [
    {
      code: "[|'use strict';|] [|function go() {}|] x = [|(a = 1) => a|];",
      messageId: ['function', 'function', 'wrap'],
    },
    {
      code: "function go() { 'use strict'; [|'use strict';|] () => { [|'use strict';|] }; }",
      output: "function go() { 'use strict';  () => {  }; }",
    },
    { code: "class A { go() { [|'use strict';|] } }", output: 'class A { go() {  } }' },
    { code: "function go({ a }) { [|'use strict';|] }", messageId: 'parameters' },
    { code: "[|go(); function go() { [|'use strict';|] }|]", options: ['global'], messageId: 'global' },
    { code: "'use strict';[|'use strict';|]", options: ['global'], output: "'use strict';" },
    { code: "[|'use strict';|]", options: ['never'], messageId: 'never' },
    { code: "[|'use strict';|]export {};", ...asModule, output: 'export {};' },
    { code: "[|'use strict';|]exports.size = 1;", ...asModule, suggestions: ['exports.size = 1;'] },
  ],
});
