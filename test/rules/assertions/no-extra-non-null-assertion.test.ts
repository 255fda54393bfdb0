import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/assertions/no-extra-non-null-assertion.ts';

new RuleTester().run(rule, {
  valid: ['row!.cells;', 'table?.[index!];', 'render?.(row!);'],
  invalid: [
    { code: '[|[|row!|]!|]!.cells;', output: 'row!.cells;' },
    { code: '[|row!|]?.cells;', output: 'row?.cells;' },
    { code: '([|render!|])?.();', output: '(render)?.();' },
  ],
});
