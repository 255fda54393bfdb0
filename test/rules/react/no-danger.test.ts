import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-danger.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<p title={html} />; <Text dangerouslySetInnerHTML={html} />;'],
  invalid: [
    '<p [|dangerouslySetInnerHTML={html}|] />;',
    {
      code: '<Ui.Text [|dangerouslySetInnerHTML={html}|] />; <Box dangerouslySetInnerHTML={html} />;',
      options: [{ customComponentNames: ['*Text'] }],
    },
  ],
});
