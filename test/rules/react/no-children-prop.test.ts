import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-children-prop.ts';

const options = [{ allowFunctions: true }];

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<Card>Hi</Card>; <Card>{() => 1}</Card>; React.createElement(Card, null, 1);',
    { code: '<Card children={() => 1} />; <Card>{text}</Card>;', options },
  ],
  invalid: [
    '<Card [|children={() => 1}|] />; [|React.createElement(Card, { children })|];',
    { code: '<Card [|children="Hi"|] />;', options },
    {
      code: '[|<Card>\n  {() => 1}\n</Card>|]; [|React.createElement(Card, null, () => 1)|];',
      options,
      messageId: 'nestedFunction',
    },
  ],
});
