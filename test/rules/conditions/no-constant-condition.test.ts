import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-constant-condition.ts';

new RuleTester().run(rule, {
  valid: [
    "if (ready && 'yes') {} if (`${name}`) {} if (count ||= 0) {} if ('id' in {}) {}",
    "if ((mode || 'fast') === 'fast') {} if (typeof mode === 'string') {} if ([size] + '') {}",
    'if (true as boolean) {}',
    '(undefined, Boolean) => (undefined ? Boolean(1) ? 1 : 2 : 3);',
    'while (true) {} for (;;) {}',
    'function* ticks() { do { yield; } while (1); }',
    { code: 'while (1) {}', options: [{ checkLoops: 'none' }] },
    { name: 'a long chain', code: `if (${Array(500).fill('ready').join(' || ')}) {}` },
  ],
  invalid: [
    "if ([|mode = 'fast'|]) {} if ([|mode === 'a' || 'b'|]) {} if ([|ready && void 0|]) {}",
    'if ([|[size]|]) {} if ([|`#${id}`|]) {} if ([|typeof mode|]) {} if ([|new Date()|]) {} if ([|/a/ || b|]) {}',
    '[|2 > 1|] ? 1 : 2; [|Boolean(!{})|] ? 1 : 2; ([|step(), undefined|]) ? 1 : 2; ([|count &&= 0|]) ? 1 : 2;',
    'for (; [|true|]; ) {} while ([|1|]) {}',
    { code: 'while ([|true|]) {}', options: [{ checkLoops: 'all' }] },
    'function* ticks() { for (yield; [|1|]; ) { function* inner() { yield; } } }',
  ],
});
