import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-redundant-type-constituents.ts';

new RuleTester().run(rule, {
  valid: [
    "type Size = 'small' | (string & {});",
    "enum Level { Low = 'low' } type Input = Level | Level.Low | string;",
    "type Key = 'id' | 0; type Name = Key & string;",
    'type Flag = boolean; type Setting = Flag | boolean;',
    'declare function parse(text: string): object | never;',
    'type Either<T extends string> = T | string;',
  ],
  invalid: [
    { code: 'type Reply = Error | [|unknown|];', messageId: 'absorbs' },
    { code: 'type Loose = any; type Row = { id: 1 } & [|Loose|];', message: 'whole intersection `any`' },
    { code: 'type Row = { id: 1 } & [|unknown|];', messageId: 'vanishes' },
    { code: 'type Load = () => Promise<string | [|never|]>;', messageId: 'vanishes' },
    { code: 'type Row = [|Missing|] | null;', messageId: 'unresolved' },
    { code: "type Size = [|'small'|] | [|`${number}px`|] | string;", messageId: 'literalLost' },
    { code: "type Known = 'auto' | 0; type Width = [|Known|] | number;", message: '`number`' },
    { code: 'type Port = [|number|] & -1;', messageId: 'primitiveLost' },
    { code: "type Side = 'left' | 'right'; type Name = [|Side|] & string;", messageId: 'alreadyNarrow' },
  ],
});
