import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/numbers/no-magic-numbers.ts';

new RuleTester().run(rule, {
  valid: [
    'const LIMIT = -20; let size = 3;',
    'const box = { width: 3 }; box.width = 4;',
    'parseInt(text, 16);',
    { code: '<input size={8} />;', filename: 'form.tsx' },
    { code: 'wait(-1, 60n);', options: [{ ignore: [-1, '60n'] }] },
    { code: 'row[2];', options: [{ ignoreArrayIndexes: true }] },
    { code: 'function pad(size = 2) {}', options: [{ ignoreDefaultValues: true }] },
    { code: 'class Queue { size = 8; }', options: [{ ignoreClassFieldInitialValues: true }] },
    { code: 'class Queue { readonly size = 8; }', options: [{ ignoreReadonlyClassProperties: true }] },
    { code: 'enum Step { Back = -1 }', options: [{ ignoreEnums: true }] },
    { code: 'type Die = 1 | 2 | 3;', options: [{ ignoreNumericLiteralTypes: true }] },
    { code: 'type Head = Row[0 | 1];', options: [{ ignoreTypeIndexes: true }] },
  ],
  invalid: [
    { code: 'wait([|60|] * [|-1|], [|+2|], [|5n|]); size = [|3|];', messageId: 'magic' },
    { code: 'wait([|-1|]);', options: [{ ignore: [1] }] },
    { code: 'row[[|-1|]]; row[[|0.5|]];', options: [{ ignoreArrayIndexes: true }] },
    { code: 'const box = { width: [|3|] };', options: [{ detectObjects: true }] },
    { code: 'let size = [|3|];', options: [{ enforceConst: true }], messageId: 'notConstant' },
    { code: 'enum Step { Next = +[|1|] } type Head = Row[[|0|]];' },
    { code: 'type Box = { width: [|3|] };', options: [{ ignoreNumericLiteralTypes: true }] },
  ],
});
