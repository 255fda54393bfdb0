import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/member-ordering/index.ts';

const by = (setting) => [{ default: setting }];
const sorted = (order) => by({ memberTypes: 'never', order });

new RuleTester().run(rule, {
  valid: [
    'class Shop { [key: string]: unknown; static all; id; #key; static {} constructor() {} get size() {} open() {} close = () => {}; }',
    { code: 'class Shop { open() {} id; }', options: by('never') },
    { code: 'class Shop { open() {} id; }', options: [{ classes: { order: 'as-written' } }] },
    { code: 'class Shop { get a() {} set a(to) {} get b() {} id; }', options: by([['get', 'set'], 'method']) },
    { code: 'class Shop { open(): void; id; open() {} }', options: by(['field', 'method']) },
    {
      code: 'class Shop { rate = 2; fee = this.rate * 3; static b = 1; }',
      options: by({ memberTypes: ['instance-field'], order: 'alphabetically' }),
    },
    { code: 'interface Row { col2: 1; col10: 1; colA: 1 }', options: sorted('natural') },
    { code: 'interface Row { a: 1; B: 1 }', options: sorted('alphabetically-case-insensitive') },
    'abstract class Shape { id; abstract sides; accessor name; abstract accessor color; draw() {} abstract area(); }',
    'interface Task { [key: string]: unknown; (): void; id: 1; new (): Task; run(): void }',
    {
      code: 'interface Task { (): void; [key: string]: unknown; new (): Task; run(): void }',
      options: sorted('alphabetically'),
    },
    { code: 'class Task { [first.key] = 1; run() {} static {} stop() {} }', options: sorted('alphabetically') },
    { code: "interface Keys { 'a.b': 1; 'a-b': 1; a2: 1; a10: 1; ab: 1 }", options: sorted('natural') },
  ],
  invalid: [
    { code: 'class Shop { constructor() {} open() {} [|id;|] [|private key;|] }', message: '`public-constructor`' },
    {
      code: 'class Shop { name; [|readonly id;|] [|@Input() size;|] }',
      options: by(['decorated-field', 'readonly-field', 'field']),
    },
    {
      code: '(class { id; [|open() {}|] }); class Shop { id; open() {} }',
      options: [{ classExpressions: ['method', 'field'] }],
    },
    {
      code: 'interface A { id: 1; [|open(): 1|] } type B = { id: 1; open(): 1 };',
      options: [{ interfaces: ['method', 'field'] }],
    },
    { code: 'type Row = { id: 1; [|new (): Row|] };', options: [{ typeLiterals: ['constructor', 'field'] }] },
    {
      code: 'interface Row { name: 1; [|id: 1;|] close(): 1 }',
      options: by({ order: 'alphabetically' }),
      messageId: 'name',
    },
    { code: 'interface Row { col10: 1; [|Col2: 1|] }', options: sorted('natural-case-insensitive') },
    {
      code: 'interface Row { id: 1; [|note?: 1;|] name: 1 }',
      options: by({ optionalityOrder: 'required-first' }),
      messageId: 'optionality',
    },
    {
      code: 'interface Row { open?(): 1; [|note?: 1;|] id: 1 }',
      options: by({ optionalityOrder: 'optional-first' }),
      messageId: 'group',
    },
    { code: 'abstract class Shape { abstract area(); [|abstract sides;|] }', messageId: 'group' },
    { code: 'abstract class Shape { abstract area(); [|draw() {}|] }', messageId: 'group' },
    { code: 'class Shape { draw() {} [|accessor name;|] }', messageId: 'group' },
    { code: 'interface Task { id: 1; [|(): void|] }', messageId: 'group' },
    { code: 'class Task { stop() {} [|static {}|] }', options: sorted('alphabetically') },
    { code: "interface Keys { 'a-b': 1; [|'a.b': 1|] }", options: sorted('natural') },
  ],
});
