import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/prefer-destructuring.ts';

new RuleTester().run(rule, {
  valid: [
    'const label = user.name, id = user?.id, age: number = user.age; total += list[0];',
    'using lock = pool.lock;',
    'declare const pair: { 0: 1 } | number[]; const first = pair[0];',
    'class Page extends Base { #size; read() { const size = this.#size, rank = super.rank; } }',
    { code: 'const name = user.name;', options: [{ array: true }] },
    { code: 'name = user.name;', options: [{ VariableDeclarator: { object: true } }] },
  ],
  invalid: [
    { code: 'const [|name = (load(), user).name|];', messageId: 'object', output: 'const { name } = (load(), user);' },
    { code: "const [|name = user['name']|]; [|age = user.age|];" },
    {
      code: 'const enum Level { Low } const [|Low = Level.Low|];',
      suggestions: ['const enum Level { Low } const { Low } = Level;'],
    },
    { code: "const [|first = [1][0]|]; [|letter = 'abc'[1]|];", messageId: 'array' },
    {
      code: 'const [|label = user.name|], [|first = { 0: 1 }[0]|];',
      options: [{ object: true }, { enforceForRenamedProperties: true }],
      messageId: 'object',
    },
    {
      code: 'const [|age: number = user.age|];',
      options: [{ object: true }, { enforceForDeclarationWithTypeAnnotation: true }],
    },
  ],
});

const bySyntax = [{ array: true }, { ignoreTypesInJavaScript: true }];

new RuleTester({ filename: 'file.js' }).run(rule, {
  valid: ["const row = { 0: 'a' }; const { 0: first } = row;"].map((code) => ({ code, options: bySyntax })),
  invalid: ["const row = { 0: 'a' }; const [|first = row[0]|];"].map((code) => ({ code, options: bySyntax })),
});
