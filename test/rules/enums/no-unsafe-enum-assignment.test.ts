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
    'declare const levels: Set<Level>; const copy: ReadonlySet<Level> = levels;',
    'declare const pair: [Level, Level]; const list: readonly Level[] = pair;',
    'declare const entry: { level: number; id: 1 }; const either: { level: Level; id: 2 } | { level: number; id: 1 } = entry;',
    'declare const list: Level[]; const maybe: Level[] | undefined = list;',
    'function* all(): Generator<Level> { yield* [level]; } const { length = count } = [level];',
    'declare function log(first: Level, second: Level): void; log(level, level);',
    {
      code: 'declare function Badge(props: { level?: Level; on?: true; id?: string }): null; <Badge level={level} on id="a" />;',
      filename: 'file.tsx',
    },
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
    'declare const counts: Set<number>; const [|levels: Set<Level> = counts|];',
    'declare const pair: [number, number]; const [|list: readonly Level[] = pair|];',
    'interface Entry<T> { level: Level; data: T } declare const raw: { level: number; data: string }; const [|entry: Entry<string> = raw|];',
    'interface Box<T> { value: T } declare const raw: { value: number }; const [|box: Box<Level> = raw|];',
    'declare const raw: { level: number; id: 1 }; const [|either: { level: Level; id: 1 } | { id: 2 } = raw|];',
    'declare function log(first: Level, second: Level): void; log([|0|], [|1|]);',
    'function* all(): Generator<Level> { [|yield 1|]; }',
    'class Note { [|accessor level: Level = 0;|] }',
    { code: 'declare function Badge(props: { level: Level }): null; <Badge level={[|1|]} />;', filename: 'file.tsx' },
  ],
});
