import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/named.ts';

const files = {
  'a.ts': 'export const { one, rest: [two] } = x; export class Three {} export namespace N.M {} export default 1;',
  'barrel.ts': "export * from './a'; export * from './loop'; export { gone } from './a'; export * as all from './a';",
  'loop.ts': "export * from './barrel'; export { self } from './loop'; export { any } from './old';",
  'open.ts': "export * from './old'; export * from 'missing';",
  'old.js': 'module.exports = {};',
  'mixed.js': "import './a'; exports.any = 1;",
  'effects.js': "import './a';",
  'assigned.ts': 'export = {};',
  'broken.ts': 'export const = ;',
  'ambient.d.ts': 'export const shown: 1; declare const implied: 1;',
  'listed.d.ts': 'declare const hidden: 1; export {};',
  'View.vue': '<script setup>const a = 1;</script>',
  'data.json': '{}',
  'node_modules/kit/index.js': 'export const tool = 1;',
  'node_modules/@types/lag/index.d.ts': 'export const early: 1;',
};

new RuleTester({ files }).run(rule, {
  valid: [
    "import { one, two, Three, N, default as four } from './a';",
    "import { one, all, self, any } from './barrel'; export { two } from './barrel';",
    ...['open', 'old', 'mixed', 'assigned', 'broken', 'data.json', 'View.vue', 'nowhere'].map(
      (name) => `import { any } from './${name}';`,
    ),
    "import { implied } from './ambient'; import { late } from 'lag'; import { any } from 'node:fs';",
    "import type { No } from './a'; import { type Nor } from './a'; export type { Not } from './a';",
    "const { no } = require('./a');",
    { code: "import { no } from 'kit';", settings: { 'import/ignore': ['node_modules'] } },
  ],
  invalid: [
    { code: "import { one, [|no|] as yes } from './a'; export { [|nor|] } from './a';", messageId: 'missing' },
    { code: "import { [|default|] as four } from './barrel';", messageId: 'missing' },
    { code: "import { [|gone|] } from './barrel';", messageId: 'broken' },
    { code: "import { [|no|] } from 'kit'; import { [|hidden|] } from './listed'; import { [|a|] } from './effects';" },
    { code: "const { one, [|no|], [key]: b, ...c } = require('./a'), { d } = other;", options: [{ commonjs: true }] },
  ],
});
