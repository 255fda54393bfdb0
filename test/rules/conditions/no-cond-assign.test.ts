import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-cond-assign.ts';

const options = ['always'];

new RuleTester().run(rule, {
  valid: [
    'while ((line = read())) {} if (cached || (cached = load())) {} ((line = read())) ? 1 : 2;',
    { code: 'if (rows.some((row) => (last = row))) { last = 0; } for (at = 0; at; at += 1) {}', options },
    { code: 'switch (kind) { case (last = 1): }', options },
  ],
  invalid: [
    { code: 'if ([|role = admin|]) {} for (; [|left -= 1|]; ) {} ([|line = read()|]) ? 1 : 2;', messageId: 'asTest' },
    { code: 'do {} while (([|line = read()|]) !== null);', options, messageId: 'inTest' },
  ],
});
