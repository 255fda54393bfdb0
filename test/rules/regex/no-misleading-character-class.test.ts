import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/regex/no-misleading-character-class/index.ts';

const allowEscape = [{ allowEscape: true }];

new RuleTester().run(rule, {
  valid: [
    '/[🎉🎈]/u; /🇮🇪/; /[é]/;',
    String.raw`/[\u0300-\u036f]/;`,
    "RegExp(/[🎉]/, 'u'); RegExp('[🎉]', flags);",
    { code: String.raw`/[e\u0301\ud83c\udf89]/; RegExp('[e\u0301]');`, options: allowEscape },
  ],
  invalid: [
    { code: '/[a[|🎉|]]/g;', messageId: 'surrogates', suggestions: ['/[a🎉]/gu;'] },
    { code: String.raw`RegExp('\\d[[|🎉|]]');`, suggestions: [String.raw`RegExp('\\d[🎉]', "u");`] },
    { code: "RegExp('[[|🎉|]]', 'g');", suggestions: ["RegExp('[🎉]', 'gu');"] },
    {
      code: "const party = '[🎉🎈]'; RegExp([|party|],);",
      suggestions: [`const party = '[🎉🎈]'; RegExp(party, "u",);`],
    },
    String.raw`/\-[[|🎉|]]/;`,
    { code: String.raw`/[[|\u{d83c}\udf89|]]/u;`, messageId: 'escapedSurrogates' },
    { code: String.raw`/[[|e\u0301|]]/;`, messageId: 'combining' },
    { code: '/[[|👋🏽|]]/u;', messageId: 'modifier' },
    { code: '/[[|🇮🇪|]]/u;', messageId: 'flag', options: allowEscape },
    { code: String.raw`/[[|👩\u200d👩\u200d👧|]]/u;`, messageId: 'joiner' },
    { code: "RegExp('[a\\\n[|👋🏽|]]', 'u');", messageId: 'modifier' },
    { code: String.raw`RegExp('\u{1f389}[[|\u{65}\u{301}|]]', 'u');`, messageId: 'combining' },
  ],
});
