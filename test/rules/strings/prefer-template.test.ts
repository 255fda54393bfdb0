import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/strings/prefer-template/index.ts';

const given = 'declare const name: string, count: number | null;';
const fixed = (code: string, output: string) => ({ code: `${given} [|${code}|];`, output: `${given} ${output};` });

new RuleTester().run(rule, {
  valid: ['price + tax;', "'one ' + `two ${three}`;"],
  invalid: [
    fixed("'Dear ' + name + ','", '`Dear ${name},`'),
    fixed("count + 1 + ' of ' + (count * 2)", '`${count + 1} of ${count * 2}`'),
    fixed("'it\\'s `${' + name", "`it's \\`\\${${name}`"),
    fixed("'one ' +\n  ('two ' + name)", '`one ` +\n  `two ${name}`'),
    fixed("'a' + // why\n name", '`a${ // why\nname}`'),
    { code: "start()\n[|'page ' + 1|]", output: 'start()\n;`page ${1}`' },
    { code: "show([|'Due ' + moment()|]);", suggestions: ['show(`Due ${moment()}`);'] },
    { code: "show([|'\\033[1m' + name|]);", filename: 'file.js', sourceType: 'script' },
    fixed("'Dear ' + (count ? name : 'all')", "`Dear ${count ? name : 'all'}`"),
    { code: "const page = 2; show([|'Page ' + page|]);", output: 'const page = 2; show(`Page ${page}`);' },
    { code: "show([|'Due ' + (late ? 0 : task.date)|]);", suggestions: ['show(`Due ${late ? 0 : task.date}`);'] },
  ],
});
