import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-else-return.ts';

const inFunction = (body) => `function load() { ${body} }`;
const fixed = (code, output) => ({ code: inFunction(code), output: inFunction(output) });

new RuleTester().run(rule, {
  valid: [
    'if (hit) log(); else return 2;',
    'if (hit) return 1; else if (near) return 2;',
    'if (hit) return 1; else if (near) log(); else return 3;',
    'while (busy) if (hit) return 1; else wait();',
  ].map(inFunction),
  invalid: [
    fixed('if (hit) { return 1; } else [|{wait();}|]', 'if (hit) { return 1; }  wait();'),
    fixed(
      'if (hit) return 1; else if (near) return 2; else [|wait();|]',
      'if (hit) return 1; else if (near) return 2;  wait();',
    ),
    fixed(
      'if (hit) return; else [|{let row;}|] if (near) return; else [|{let row;}|]',
      'if (hit) return;  let row; if (near) return; else {let row;}',
    ),
    {
      ...fixed('if (hit) return; else [|if (near) wait();|]', 'if (hit) return;  if (near) wait();'),
      options: [{ allowElseIf: false }],
    },
    {
      code: inFunction('if (hit) return; else [|{function retry() {}}|]'),
      suggestions: [inFunction('if (hit) return;  function retry() {}')],
    },
    ...[
      'if (hit) return; else [|{ let row; }|] print(row);',
      'if (hit) return; else [|{ type Row = 1; }|] type Row = 2;',
      '{ if (hit) return; else [|{ let row; }|] { var row; } }',
      'try {} catch (error) { if (hit) return; else [|{ let error; }|] }',
      'if (hit) return; else [|{ using file = open(); }|] close();',
      'if (hit) return cached\nelse [|{ [row] = rows }|]',
      'if (hit) return; else [|{ wait() }|] close();',
    ].map(inFunction),
  ],
});
