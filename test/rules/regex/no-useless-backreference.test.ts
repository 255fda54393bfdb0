import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/regex/no-useless-backreference.ts';

new RuleTester().run(rule, {
  valid: [
    String.raw`/(\w)-\1/; /(?<=\1-(\w))x/; /(?=(\w))\1/;`,
    String.raw`/(?:(?<mark>')|(?<mark>"))\w+\k<mark>/;`,
    String.raw`RegExp(prefix + '\\1(x)');`,
  ],
  invalid: [
    { code: String.raw`[|/(\w\1)/|];`, messageId: 'inside' },
    { code: String.raw`[|/(')x|y\1/|];`, messageId: 'otherAlternative' },
    { code: String.raw`[|/\k<mark>x(?<mark>')/|];`, messageId: 'tooEarly' },
    { code: String.raw`[|/(?<=(\w)-\1)x/|];`, messageId: 'tooEarly' },
    { code: String.raw`[|/(?!(-))\w\1/|];`, messageId: 'negated' },
    String.raw`const pattern = '\\1(x)'; [|new globalThis.RegExp(pattern)|];`,
  ],
});
