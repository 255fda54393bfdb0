import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/consistent-indexed-object-style/index.ts';

const options = ['index-signature'];

new RuleTester().run(rule, {
  valid: [
    'type Env = { [name: string]: string; PATH: string };',
    'type Json = string | { [key: string]: Json };',
    'interface Folder { [name: string]: Entry } type Entry = Folder | File;',
    'type Copy<T> = { [K in keyof T]: 0 };',
    'type Echo = { [K in Name]: K };',
    "type Renamed = { [K in Name as 'only']: 0 };",
    { code: "import type { Record } from './db'; let row: Record<string, 0>;", options },
    'type Tree<T> = { [key: string]: T extends string ? T : Tree<T> };',
    'type Tree = { [key: string]: Tree[string] };',
    'type Tree = { [key: string]: Tree & Marked };',
    'interface Folder { [name: string]: Archive } interface Archive { [name: string]: Folder }',
  ],
  invalid: [
    {
      code: 'let env: [|{ readonly [name: string]: string }|];',
      messageId: 'useRecord',
      output: 'let env: Readonly<Record<string, string>>;',
    },
    {
      code: 'export [|interface Tree<T> { [name: string]: Tree<T>[] }|]',
      output: 'export type Tree<T> = Record<string, Tree<T>[]>;',
    },
    { code: 'type Flags = [|{ [K in Name]?: boolean }|];', output: 'type Flags = Partial<Record<Name, boolean>>;' },
    {
      code: 'type Blank<T, K extends keyof T> = [|{ [P in K]: null }|];',
      suggestions: ['type Blank<T, K extends keyof T> = Record<K, null>;'],
    },
    {
      code: 'class Record {} let env: [|{ [name: string]: 0 }|];',
      suggestions: ['class Record {} let env: Record<string, 0>;'],
    },
    '[|interface Env extends Base { [name: string]: string }|]',
    'type Open = [|{ -readonly [K in Name]: 0 }|];',
    {
      code: 'let env: [|Record<string, 0>|];',
      options,
      messageId: 'useSignature',
      output: 'let env: { [key: string]: 0 };',
    },
    { code: 'let env: [|Record<Name, 0>|];', options, suggestions: ['let env: { [key: Name]: 0 };'] },
    { code: 'type Hosts = [|{ [name: string]: Net.Host }|];', output: 'type Hosts = Record<string, Net.Host>;' },
    {
      code: 'type Tree = [|{ [name: string]: { parent: Tree } }|];',
      output: 'type Tree = Record<string, { parent: Tree }>;',
    },
    {
      code: 'type Tree = { [key: string]: [|{ [K in Name]: Tree }|] };',
      output: 'type Tree = { [key: string]: Record<Name, Tree> };',
    },
  ],
});
