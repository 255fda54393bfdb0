import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/strings/no-template-curly-in-string.ts';

new RuleTester().run(rule, {
  valid: ['show(`Total: ${sum}`);', "show('${}', '${open', '$ {sum}');"],
  invalid: ["show([|'Total: ${sum}'|]);", 'show([|"${} or ${ sum }"|]);'],
});
