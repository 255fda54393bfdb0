import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/no-useless-empty-export.ts';

new RuleTester().run(rule, {
  valid: [
    'const port = 80; export {};',
    'import Axis = Charts.Axis; export {};',
    "declare module 'shop' { export const open: true; export {}; }",
    { code: 'export type Port = number; export {};', filename: 'file.d.ts' },
  ],
  invalid: [
    { code: "import 'shop';\n[|export {};|]\nstart();", output: "import 'shop';\nstart();" },
    { code: '[|export {}|]\nexport default 80', output: 'export default 80' },
    { code: "export default 80; [|export {} from 'shop';|]", suggestions: ['export default 80;'] },
    { code: 'export let a = b\n[|export {};|]\n[1].map(a)', suggestions: ['export let a = b\n[1].map(a)'] },
  ],
});
