import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/builtins/no-console.ts';

new RuleTester().run(rule, {
  valid: [
    "import console from './log'; console.log(1);",
    'use(console);',
    { code: "console.warn(1); console['warn'](2);", options: [{ allow: ['warn'] }] },
  ],
  invalid: [
    { code: 'start(); [|console.log|](1);', suggestions: ['start(); '] },
    { code: 'if (loud) [|console.log|](1);' },
    { code: 'rows.forEach([|console[level]|]);' },
    { code: 'start()\n[|console.log|](1);\n[1].sort();' },
  ],
});
