import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/max-depth.ts';

new RuleTester({ options: [1] }).run(rule, {
  valid: [
    'if (small) {} else if (big) {} else {} while (busy) {}',
    'if (ready) { run(() => { if (late) {} }); class Box { static { if (late) {} } } }',
    { code: 'if (ready) if (late) stop();', options: [{ max: 1, maximum: 2 }] },
  ],
  invalid: [
    { code: 'try { [|for|] (;;) [|switch|] (key) {} } catch {}', message: ['depth 2', 'depth 3'] },
    'if (small) {} else { [|if|] (big) {} }',
    { code: 'if (a) if (b) if (c) if (d) [|do|] {} while (e);', options: [] },
  ],
});
