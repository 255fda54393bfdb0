import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/curly.ts';

const multi = ['multi'];

new RuleTester().run(rule, {
  valid: [
    'if (dirty) { save(); } else if (late) { warn(); } else {}',
    { code: 'if (dirty) save(); while (busy) { poll(); wait(); }', options: multi },
    { code: 'if (dirty) { using file = open(); } else { type Id = 1; }', options: multi },
    { code: 'if (dirty) { for (;;) if (late) warn(); } else save();', options: multi },
    { code: 'if (dirty) save()\n;[row] = rows; if (late) { warn(); }', options: ['multi-line'] },
    { code: 'if (dirty)\n  save();\nif (late) {\n  // Once.\n  warn();\n}', options: ['multi-or-nest'] },
  ],
  invalid: [
    {
      code: 'if (dirty) [|save();|] else [|close();|]',
      output: 'if (dirty) { save(); } else { close(); }',
      messageId: 'missing',
    },
    {
      code: 'do[|{ poll(); }|] while (busy);',
      options: multi,
      output: 'do poll(); while (busy);',
      messageId: 'needless',
    },
    { code: 'if (dirty) [|{ save() }|] close();', options: multi },
    { code: 'if (dirty) [|{ save() }|]\n[row] = rows;', options: multi },
    { code: 'while (busy)\n[|poll();|]', options: ['multi-line'], output: 'while (busy)\n{ poll(); }' },
    { code: 'while (busy) [|poll(\n);|]', options: ['multi-or-nest'], output: 'while (busy) { poll(\n); }' },
    {
      code: 'if (dirty) [|save();|] else { warn(); close(); }',
      options: ['multi', 'consistent'],
      output: 'if (dirty) { save(); } else { warn(); close(); }',
    },
  ],
});
