import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-empty-named-blocks.ts';

new RuleTester().run(rule, {
  valid: ["import 'a';", "import { a } from 'a';", "import a from 'a' with { type: 'json' };"],
  invalid: [
    { code: "[|import a, {} from 'a';|]", output: "import a from 'a';" },
    { code: "[|import a,{}from 'a';|]", output: "import a from 'a';" },
    { code: "[|import type {} from 'a';|]\nrun();", suggestions: ['run();', "import 'a';\nrun();"] },
  ],
});
