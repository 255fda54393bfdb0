import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/layout/no-irregular-whitespace.ts';

const PLACES = {
  skipComments: '/* _ */',
  skipJSXText: '<b>_</b>;',
  skipRegExps: '/_/;',
  skipStrings: "'_';",
  skipTemplates: '`_${weight}`;',
};
const inEachPlace = (text: string, isSkipped: boolean) =>
  Object.entries(PLACES).map(([name, code]) => ({ code: code.replace('_', text), options: [{ [name]: isSkipped }] }));

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ["const unit =\t'\u00a0kg';", ...inEachPlace('\u2009', true)],
  invalid: [
    { code: 'const total =[|\u00a0\u200b|]12;', message: 'U+00A0' },
    'start();[|\u2028|]stop();',
    { code: '`\u00a0${[|\u00a0|]weight}`;', options: [{ skipTemplates: true }] },
    ...inEachPlace('[|\u2009|]', false),
  ],
});
