import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/comments/ban-ts-comment.ts';

const withTicket = [{ 'ts-expect-error': { descriptionFormat: '^ \\(#\\d+\\)' } }];

new RuleTester().run(rule, {
  valid: [
    '// @ts-expect-error The typings are behind.',
    '// @ts-check',
    '// Never write @ts-ignore.',
    'const hint = "// @ts-ignore";',
    '/* @ts-ignore\n   is only read on the last line */',
    '/* @ts-nocheck */',
    'start(); // @ts-nocheck',
    { code: '// @ts-ignore', options: [{ 'ts-ignore': false }] },
    { code: '// @ts-expect-error', options: [{ 'ts-expect-error': {} }] },
    { code: '// @ts-expect-error (#412) wrong overload', options: withTicket },
  ],
  invalid: [
    { code: '[|/// @ts-nocheck|]\nstart();', messageId: 'banned' },
    { code: '[|// @ts-check|]', options: [{ 'ts-check': true }], messageId: 'banned' },
    { code: '[|// @ts-ignore old API|]', messageId: 'ignore', suggestions: ['// @ts-expect-error old API'] },
    {
      code: '[|/* Why @ts-ignore?\r\n * @ts-ignore */|]',
      suggestions: ['/* Why @ts-ignore?\r\n * @ts-expect-error */'],
    },
    { code: '<p>{[|/* @ts-expect-error */|]}</p>;', filename: 'file.tsx', messageId: 'tooShort' },
    { code: '[|// @ts-expect-error 🇳🇴🇸🇪|]', messageId: 'tooShort' },
    { code: '[|// @ts-expect-error later|]', options: [{ minimumDescriptionLength: 6 }], message: 'at least 6' },
    { code: '[|// @ts-expect-error wrong overload|]', options: withTicket, messageId: 'wrongFormat' },
  ],
});
