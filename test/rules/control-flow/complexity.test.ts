import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/complexity.ts';

const counts = (body, complexity, variant = 'classic') => ({
  code: `[|function run|]() { ${body} }`,
  options: [{ max: 0, variant }],
  message: `complexity of ${complexity},`,
});

new RuleTester().run(rule, {
  valid: [
    `function run() { ${'if (ready) go();'.repeat(19)} }`,
    { code: 'if (ready) go(); function run() { total += 1; try {} finally {} }', options: [1] },
    { code: 'function run() { ready && go(() => fast || slow); }', options: [{ max: 1, maximum: 2 }] },
  ],
  invalid: [
    counts('if (ready) go(); else if (late) stop(); try {} catch {}', 4),
    counts('for (;;); for (key in all); for (job of all); while (busy); do; while (busy);', 6),
    counts('const { size = 1 } = box?.read?.() ?? (cache ||= big ? 1 : 2);', 7),
    counts('switch (key) { case 1: case 2: default: }', 3),
    counts('switch (key) { case 1: case 2: default: }', 2, 'modified'),
    {
      code: '[|function make|]() { class Box { [big || small] = [|width ?? 1|]; [|static|] { ready && go(); } } }',
      options: [1],
      message: ["function 'make' has a complexity of 2", 'field initializer has a complexity of 2', 'static block'],
    },
  ],
});
