import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/restrictions/no-deprecated/index.ts';

const prelude = `
  interface Options {
    /** @deprecated */
    sync?: boolean;
    mode?: string;
  }
  declare const options: Options;
  /** @deprecated */
  declare function open(fd: number): void;
  declare function open(path: string): void;
`;

new RuleTester().run(rule, {
  valid: [
    'interface Odd extends Even { id: 1 } interface Even extends Odd { id: 1 } declare const odd: Odd; odd.id;',
    {
      code: "import { loop } from './lib'; loop;",
      files: { 'lib.ts': "export { loop } from './other';", 'other.ts': "export { loop } from './lib';" },
    },
    `${prelude} options.mode; open('notes'); use(open);`,
    {
      code: "import { fetchAll, load } from './lib'; load();",
      files: {
        'lib.ts':
          '/** @deprecated Use\n * `load`.\n * @see load */\nexport function fetchAll() {}\nexport function load() {}\nexport {\n/** @deprecated */ load as read };',
      },
    },
    {
      code: "export {\n/** @deprecated */ fetchAll } from './lib';",
      files: {
        'lib.ts':
          '/** @deprecated Use\n * `load`.\n * @see load */\nexport function fetchAll() {}\nexport function load() {}\nexport {\n/** @deprecated */ load as read };',
      },
    },
    '\n/** @deprecated */ const limit = 1; function take(limit: number) { return limit; }',
    'Object.freeze({\n/** @deprecated */ limit: 1 });',
    { code: `${prelude} options.sync;`, options: [{ allow: ['sync'] }] },
    { code: "'text'.substr(1);", options: [{ allow: [{ from: 'lib', name: 'substr' }] }] },
    `${prelude} declare const loose: any, key: keyof Options; loose.sync; options[key]; const none: Options = {};`,
    {
      code: "import { shown } from './old'; export { shown as 'a name' }; type Module = import('./old');",
      files: { 'old.ts': 'export const shown = 1;' },
    },
    '/** @deprecated */ const Shapes = 1; namespace Shapes { export type Box = 1; } let box: Shapes.Box;',
    '/** @deprecated */ interface Sizes {} const Sizes = { small: 1 }; Sizes.small; let size: typeof Sizes.small;',
  ],
  invalid: [
    { code: `${prelude} options?.[|sync|]; options[[|'sync'|]];` },
    { code: `${prelude} [|open|](3);` },
    { code: `${prelude} const { [|sync|]: blocking } = options;` },
    { code: `${prelude} const given: Options | null = { [|sync|]: true };` },
    { code: `${prelude} declare function File(props: Options): null; <File [|sync|] />;`, filename: 'file.tsx' },
    {
      code: "import { fetchAll } from './lib'; [|fetchAll|]();",
      files: {
        'lib.ts':
          '/** @deprecated Use\n * `load`.\n * @see load */\nexport function fetchAll() {}\nexport function load() {}\nexport {\n/** @deprecated */ load as read };',
      },
      message: '`fetchAll` is deprecated: Use `load`.',
    },
    {
      code: "import * as lib from './lib'; import { read } from './lib'; lib.[|read|](); use({ [|read|] });",
      files: {
        'lib.ts':
          '/** @deprecated Use\n * `load`.\n * @see load */\nexport function fetchAll() {}\nexport function load() {}\nexport {\n/** @deprecated */ load as read };',
      },
    },
    {
      code: "export { fetchAll as [|all|] } from './lib';",
      files: {
        'lib.ts':
          '/** @deprecated Use\n * `load`.\n * @see load */\nexport function fetchAll() {}\nexport function load() {}\nexport {\n/** @deprecated */ load as read };',
      },
    },
    { code: '\n/** @deprecated */ const limit = 1; const get = () => [|limit|];' },
    { code: 'namespace Shapes {\n/** @deprecated */ export type Box = 1 } let box: Shapes.[|Box|];' },
    { code: "[|escape|]('a b');" },
    {
      code: 'namespace Shapes {\n/** @deprecated */ export interface Box {} } interface Crate extends Shapes.[|Box|] {}',
    },
    { code: '\n/** @deprecated */ class Base {} class Store extends [|Base|] { constructor() { [|super|](); } }' },
    {
      code: 'class Base {\n/** @deprecated */ constructor() {} } class Store extends Base { constructor() { [|super|](); } }',
    },
    { code: 'class Store {\n/** @deprecated */ #size = 0; get size() { return this.[|#size|]; } }' },
    {
      code: 'class Base {\n/** @deprecated */ close() {} } class Store extends Base { close() {} } new Store().[|close|]();',
    },
    { code: '\n/** @deprecated */ const stop = () => {}; const hooks = { halt: [|stop|] }; hooks.[|halt|]();' },
    { code: "let size: import('./old').[|Size|];", files: { 'old.ts': '/** @deprecated */\nexport type Size = 1;' } },
    { code: 'declare const Ui: {\n/** @deprecated */ Box(): null }; <Ui.[|Box|]></Ui.Box>;', filename: 'file.tsx' },
    { code: `${prelude} options.[|sync|];`, options: [{ allow: ['mode'] }] },
  ],
});
