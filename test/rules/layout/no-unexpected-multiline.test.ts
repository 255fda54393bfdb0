import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/layout/no-unexpected-multiline.ts';

new RuleTester().run(rule, {
  valid: [
    'start();\n(stop)();',
    'start\n();',
    'rows\n?.[0];',
    '(start\n)(1);',
    'sql<\nRow\n>`select`;',
    'distance\n/ time / gap;',
  ],
  invalid: [
    { code: 'const run = (start) // first\n[|(|]stop)();', message: 'a call' },
    'const query = sql<Row>\n[|`|]select`;',
    'const total = price\n[|/|]draft/gi.test(title);',
  ],
});
