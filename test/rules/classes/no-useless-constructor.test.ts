import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-useless-constructor.ts';

new RuleTester().run(rule, {
  valid: [
    'class Job { constructor() { start(); } }',
    'class Job { protected constructor() {} }',
    'class Job { constructor(readonly id: string) {} }',
    'class Job { constructor(@Inject() queue) {} }',
    'declare class Job { constructor(); }',
    'class Job extends Task { public constructor() { super(); } }',
    'class Job extends Task { constructor(a, b) { super(b, a); } }',
    'class Job extends Task { constructor(id = next()) { super(...arguments); } }',
    'class Job extends Task { constructor(...all) { super(all); } }',
    'class Store { constructor(id: number); constructor(id) { use(id); } }',
  ],
  invalid: [
    { code: 'class Job {\n  [|public constructor|]() {}\n}', suggestions: ['class Job {\n}'] },
    {
      code: 'class Job extends Task { [|constructor|](id, ...rest) { super(id, ...rest); } }',
      suggestions: ['class Job extends Task { }'],
    },
    {
      code: 'class Job extends Task { [|constructor|](id) { super(...arguments); } }',
      suggestions: ['class Job extends Task { }'],
    },
    {
      code: 'class Job { size = 2\n[|constructor|]() {}\n*steps() {} }',
      suggestions: ['class Job { size = 2\n;\n*steps() {} }'],
    },
  ],
});
