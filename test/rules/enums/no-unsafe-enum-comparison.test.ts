import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/enums/no-unsafe-enum-comparison.ts';

const files = {
  'globals.d.ts': `
    declare enum Level { Info = 0, Error = 1 }
    declare enum Access { Read = 1, Write = 2 }
    declare enum Theme { Dark = 'dark', 'high-contrast' = 'contrast' }
    declare let level: Level;
    declare let access: Access;
    declare let theme: Theme;
    declare const count: number;
  `,
};

new RuleTester({ files }).run(rule, {
  valid: [
    'level === Level.Info;',
    'count === 1;',
    'level === undefined;',
    'level + 1;',
    'level === (0 as any);',
    'declare const either: Level | number; either === 5;',
    'switch (level) { case Level.Info: default: }',
  ],
  invalid: [
    { code: '[|level > 0|];', suggestions: ['level > Level.Info;'] },
    { code: "[|'contrast' === theme|];", suggestions: ["Theme['high-contrast'] === theme;"] },
    { code: '[|level === count|]; [|level !== access|]; [|level === 7|];', messageId: 'comparison' },
    { code: 'declare const id: string & { brand: 1 }; [|id === theme|];' },
    {
      code: 'namespace Net { export enum State { Idle, Busy } } declare const state: Net.State; [|state === 1|];',
      suggestions: [
        'namespace Net { export enum State { Idle, Busy } } declare const state: Net.State; state === Net.State.Busy;',
      ],
    },
    { code: "switch (theme) { [|case 'dark': break;|] }", messageId: 'case' },
  ],
});
