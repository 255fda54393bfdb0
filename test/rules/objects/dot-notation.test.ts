import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/dot-notation.ts';

const env = 'declare const env: { home: string; [name: string]: string } | undefined;';
const safe = 'class Safe { private code = 0; protected dial = 0 } const safe = new Safe();';

new RuleTester().run(rule, {
  valid: [
    `${env} env?.['user-name']; env?.[env.home]; env?.default;`,
    { code: `${env} env?.['shell'];`, options: [{ allowIndexSignaturePropertyAccess: true }] },
    { code: `${env} env?.['shell'];`, compilerOptions: { noPropertyAccessFromIndexSignature: true } },
    { code: `${env} env?.['NO_COLOR'];`, options: [{ allowPattern: '^[A-Z_]+$' }] },
    { code: `${env} env?.['default'];`, options: [{ allowKeywords: false }] },
    { code: `${safe} safe['code'];`, options: [{ allowPrivateClassPropertyAccess: true }] },
    { code: `${safe} safe['dial'];`, options: [{ allowProtectedClassPropertyAccess: true }] },
  ],
  invalid: [
    {
      code: `${env} env?.[[|'home'|]];`,
      options: [{ allowIndexSignaturePropertyAccess: true }],
      messageId: 'useDot',
      output: `${env} env?.home;`,
    },
    { code: '10[[|`toFixed`|]]in Math;', output: '10 .toFixed in Math;' },
    { code: `${safe} safe[[|'code'|]];`, suggestions: [`${safe} safe.code;`] },
    { code: "Math[[|'tau'|]];", suggestions: ['Math.tau;'] },
    {
      code: 'task.[|catch|]?.[|finally|];',
      options: [{ allowKeywords: false }],
      messageId: 'useBrackets',
      output: 'task["catch"]?.["finally"];',
    },
  ],
});
