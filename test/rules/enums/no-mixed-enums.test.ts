import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/enums/no-mixed-enums.ts';

new RuleTester().run(rule, {
  valid: [
    'enum Empty {}',
    "enum Level { Info, Error = 5, Size = 'abc'.length }",
    "const prefix = 'x'; enum Tag { Plain = 'a', Built = `${prefix}b` }",
    "enum Flag { Name = 'a', Broken = true }",
  ],
  invalid: [
    { code: "enum Status { Unknown, Open = [|'open'|], Closed = 'closed' }", message: 'starts with a number' },
    { code: "enum Theme { Dark = 'dark' } enum Mode { Off, Dark = [|Theme.Dark|] }" },
    { code: "enum Status { Open = 'open' } enum Status { [|Closed|] }" },
    {
      code: "import './status'; declare module './status' { enum Status { Closed = [|2|] } }",
      files: { 'status.ts': "export enum Status { Open = 'open' }" },
    },
  ],
});
