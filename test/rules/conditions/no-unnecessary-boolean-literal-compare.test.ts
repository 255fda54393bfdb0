import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-unnecessary-boolean-literal-compare.ts';

const files = {
  'globals.d.ts': `
    declare const admin: boolean, owner: boolean, active: boolean, muted: boolean | undefined;
    declare const seats: boolean[], features: Record<string, boolean>, user: { admin: boolean };`,
};
const options = [{ allowComparingNullableBooleansToFalse: false, allowComparingNullableBooleansToTrue: false }];
const compilerOptions = { strict: false };

new RuleTester({ files }).run(rule, {
  valid: [
    'muted === true; muted !== false; admin === owner;',
    '<T>(a: T, b: any, c: boolean | string) => [a === true, b === true, c === true];',
    { code: 'muted === false;', options: [{ allowComparingNullableBooleansToTrue: false }] },
    { code: 'admin;', compilerOptions, options: [{ allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: true }] },
  ],
  invalid: [
    { code: '[|admin === true|];', output: 'admin;', messageId: 'boolean' },
    { code: '[|false == user.admin|];', output: '!user.admin;' },
    { code: '!([|admin !== true|]);', output: 'admin;' },
    { code: '[|(admin || owner) === true|] && active;', output: '(admin || owner) && active;' },
    { code: '[|(admin || owner) === false|];', output: '!(admin || owner);' },
    { code: '<T extends boolean>(on: T) => [|on != false|];', output: '<T extends boolean>(on: T) => on;' },
    { code: 'if ([|muted === true|]) {}', options, output: 'if (muted) {}', messageId: 'nullable' },
    { code: 'const on = [|muted === true|];', options, output: 'const on = muted ?? false;' },
    { code: 'const on = [|muted !== false|];', options, output: 'const on = muted ?? true;' },
    { code: '[|muted === false|] || admin;', options, output: '!(muted ?? true) || admin;' },
    { code: 'if (([|muted === true|]) ?? admin) {}', options, output: 'if ((muted ?? false) ?? admin) {}' },
    // The item may be missing.
    { code: 'if ([|seats[9] === true|]) {}', output: 'if (seats[9]) {}' },
    { code: 'if ([|seats[9] === false|]) {}', suggestions: ['if (!seats[9]) {}'] },
    { code: 'const on = [|features.beta === true|];', suggestions: ['const on = features.beta;'] },
    {
      code: '[||]if ([|admin === false|]) {}',
      compilerOptions,
      messageId: ['needsStrictNullChecks', 'boolean'],
      suggestions: ['if (!admin) {}'],
    },
  ],
});
