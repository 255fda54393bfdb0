import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/enums/no-unsafe-enum-assignment/index.ts';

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
    'level = Level.Error;',
    'const raw: number = level;',
    'const either: Level | number = 5;',
    'access = (access | Access.Read) & ~Access.Write; access ^= Access.Read;',
    'level = 0 as any;',
    'declare const names: Record<Level, string>; names[0];',
    'Level[0];',
    'level as Level.Info;',
    'const maybe: Level | undefined = undefined;',
  ],
  invalid: [
    { code: 'async function load(): Promise<Level> { [|return Promise.resolve(count);|] }' },
    { code: 'const [|first: Level = 0|]; [|level = count|]; [|level ??= 1|]; [|level = access|];', messageId: 'value' },
    { code: '[|access = access | 1|]; [|access |= 1|];' },
    { code: "[|level++|]; [|level += 1|]; [|theme += '!'|];", messageId: 'arithmetic' },
    { code: 'new Set<Level>([[|0|], [|...[count]|]]).add([|1|]);' },
    { code: 'const entry: { level?: Level } = { [|level: 1|] };' },
    { code: "[|'dark' as Theme|];" },
    {
      code: 'function get([|fallback: Level = 0|]): Level { [|return 1;|] } const load = async (): Promise<Level> => [|0|];',
    },
    { code: 'declare const raw: { level: number }[]; const [|entries: readonly { level: Level }[] = raw|];' },
    {
      code: 'interface Entry { level: Level } class Note implements Entry { [|level = 0;|] } class Base { level = Level.Info; } class Alert extends Base { [|level = 1;|] }',
    },
    { code: 'declare const names: { [key in Level]: string }; names[[|0|]]; names[level];', messageId: 'key' },
  ],
});
