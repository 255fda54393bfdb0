import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/strings/no-octal-escape.ts';

new RuleTester({ filename: 'script.js', sourceType: 'script' }).run(rule, {
  valid: [
    String.raw`x = ['\0', '\\251', '\xA9', '\8', '251', /(a)\1/];`,
    { code: String.raw`<p title="\251" />;`, filename: 'view.jsx' },
  ],
  invalid: [
    { code: String.raw`x = [|'\n\251 \1'|];`, message: String.raw`\xA9` },
    { code: String.raw`x = [|'\\\08'|] + [|"\477"|];`, message: [String.raw`\x00`, String.raw`\x27`] },
    { code: String.raw`x = [|'\33[0m'|];`, filename: 'script.cjs', sourceType: 'commonjs' },
    { code: String.raw`x = [|'\33[0m'|];`, sourceType: 'module' },
  ],
});
