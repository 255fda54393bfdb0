import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/jsx-key.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    'rows.map((row) => <tr key={row.id}><td /></tr>); rows.map(draw); rows.sort(() => <tr />);',
    '[<tr key="a" />, , <tr {...rest} key="a" />, <></>];',
    'React.Children.toArray([<tr />]); Children.toArray(rows.map(() => <tr />));',
    "import { Children as Kids } from 'react'; const { toArray } = Kids; Kids.toArray([<tr />]); toArray([<tr />]);",
    {
      code: '[<tr key="a" {...rest} />, <tr key />];',
      options: [{ checkKeyMustBeforeSpread: true, warnOnDuplicates: true }],
    },
  ],
  invalid: [
    'show.all([[|<tr />|], <tr key="a" />]);',
    'rows?.map((row) => row && [|<tr {...row} />|]);',
    'rows.map(function (row) { if (row) return [|<tr />|]; return isOn ? [|<td />|] : null; });',
    'Array.from(rows, () => [|<tr />|]);',
    { code: 'rows.map(() => [|<></>|]);', options: [{ checkFragmentShorthand: true }], message: '<React.Fragment key' },
    {
      code: '[|[<tr {...rest} key="a" />]|]; rows.map(() => [|<tr {...rest} key="a" />|]);',
      options: [{ checkKeyMustBeforeSpread: true }],
      messageId: 'afterSpread',
    },
    {
      code: '<ul><li [|key="a"|] /><li key="b" /><li [|key="a"|] /></ul>;',
      options: [{ warnOnDuplicates: true }],
      messageId: 'duplicate',
    },
  ],
});
