import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/comments/capitalized-comments.ts';

new RuleTester().run(rule, {
  valid: [
    '// Retry\n// 3 times\n//\n/** Retry */\n// 重试',
    '// tslint:disable\n/* global window */\n// istanbul ignore next\n// https://example.com',
    { code: '// retry', options: ['never'] },
    { code: '/** noinspection */', options: ['always', { ignorePattern: 'noinspection|pragma' }] },
    { code: 'open(/* force */ true);', options: ['always', { ignoreInlineComments: true }] },
    { code: '// Retry, and\n// give up', options: ['always', { line: { ignoreConsecutiveComments: true } }] },
  ],
  invalid: [
    { code: '[|// état|]\n[|/**\n * retry\n */|]', output: '// État\n/**\n * Retry\n */' },
    { code: '[|// Retry|]', options: ['never'], output: '// retry' },
    { code: '[|// prettier-ignore|]', suggestions: ['// Prettier-ignore'] },
    { code: '[|/* v8 ignore next */|]', suggestions: ['/* V8 ignore next */'] },
    { code: 'go(); [|/* now */|]', options: ['always', { ignoreInlineComments: true }], output: 'go(); /* Now */' },
    {
      code: '[|/* skip */|] // skip',
      options: ['always', { line: { ignorePattern: 'skip' } }],
      output: '/* Skip */ // skip',
    },
  ],
});
