import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/comments/no-warning-comments.ts';

new RuleTester().run(rule, {
  valid: [
    '// Nothing todo\n// todos\n/** TODO */',
    { code: '// mastodon', options: [{ location: 'anywhere' }] },
    { code: '// tslint-ng-enable no-warning-comments -- todo', options: [{ location: 'anywhere' }] },
    { code: '// aXb', options: [{ terms: ['a.b'] }] },
  ],
  invalid: [
    { code: '[|// ToDo: retry|]\n[|/*\n FIXME */|]', message: ['"todo"', '"fixme"'] },
    { code: '[|/** - TODO */|]', options: [{ decoration: ['*', '-'] }] },
    { code: '[|// slow[HACK]here|]', options: [{ terms: ['[Hack]'], location: 'anywhere' }] },
  ],
});
