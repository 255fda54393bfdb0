import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/numbers/radix.ts';

new RuleTester().run(rule, {
  valid: [
    'parseInt(text, 16); Number.parseInt(text, base); parseInt(...parts); parseInt(text, +2);',
    'function read(parseInt) { parseInt(text); }',
    'parser.parseInt(text);',
    { code: 'parseInt(text, 10);', options: ['as-needed'] },
  ],
  invalid: [
    { code: '[|parseInt()|];', messageId: 'noArguments' },
    { code: '[|Number?.parseInt(text)|];', suggestions: ['Number?.parseInt(text, 10);'] },
    { code: '[|parseInt(text,)|];', suggestions: ['parseInt(text, 10,);'] },
    {
      code: "[|parseInt(text, 0)|]; [|parseInt(text, -8)|]; [|parseInt(text, '8')|]; [|parseInt(text, undefined)|]; [|parseInt(text, 64 as number)|];",
      messageId: 'invalidRadix',
    },
  ],
});
