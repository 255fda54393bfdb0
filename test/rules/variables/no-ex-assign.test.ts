import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-ex-assign.ts';

new RuleTester().run(rule, {
  valid: ['try {} catch (error) { error.seen = true; }', 'try {} catch { error = 1; }'],
  invalid: [
    { code: 'try {} catch (error) { [|error|] = 1; }' },
    { code: "try {} catch ({ code = '' }) { [|code|] += '!'; }" },
  ],
});
