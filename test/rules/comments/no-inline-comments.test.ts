import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/comments/no-inline-comments.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '  // Seconds\nwait(30);',
    'wait(30); // tslint:disable-line\nwait(1); /* global wait */',
    'x = <p>\n  {/* Empty */}\n</p>;',
    { code: 'import(/* webpackChunkName: "a" */ "a");', options: [{ ignorePattern: 'webpack' }] },
  ],
  invalid: [
    { code: 'wait(30); [|// seconds|]\n[|/* first\n */|] go();' },
    { code: '{ [|// a block|]\n}' },
    { code: 'x = <p>{[|/* Empty */|]}</p>;', options: [{ ignorePattern: 'webpack' }] },
  ],
});
