import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-unstable-nested-components.ts';

const inPage = (setup, result = '<main />') => `function Page() { ${setup} return ${result}; }`;

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    'const Row = () => <tr />; function makeRow() { const Cell = () => <td />; return Cell; }',
    inPage('const drawRow = () => <tr />; const Empty = () => null; const Row = useCallback(() => <tr />, []);'),
    inPage('const Row = useMemo(() => () => <tr />, []); const columns = [{ renderCell: () => <td /> }];'),
    inPage('', '<List rows={rows.flatMap(() => <tr />)} head={(() => <th />)()} onClick={() => show(() => <p />)} />'),
    inPage(
      '',
      '<List renderRow={() => <tr />} renderers={{ row: () => <tr /> }} children={() => <tr />}>{() => <tr />}</List>',
    ),
    'class Page extends React.Component { parts = { row: () => <tr /> }; }',
    'function make() { return createReactClass({ drawRow() { return <tr />; } }); }',
    { code: inPage('', '<List row={() => <tr />} />'), options: [{ allowAsProps: true, customValidators: [] }] },
    { code: inPage('', '<List drawRow={() => <tr />} />'), options: [{ propNamePattern: 'draw*' }] },
  ],
  invalid: [
    {
      code: inPage('[|function Row() { return <tr />; }|] const Cell = [|React.memo(() => <td />)|];'),
      messageId: 'nested',
    },
    inPage('[|class Row extends React.Component {}|] const makeCell = () => [|() => <td />|];'),
    'class Page extends React.Component { render() { const Row = [|() => <tr />|]; return <Row />; } }',
    {
      code: inPage('const columns = [{ [name]: [|() => <td />|] }];', '<List row={isOn ? [|() => <tr />|] : null} />'),
      messageId: 'asProp',
    },
    { code: inPage('const Row = [|() => <tr />|];'), options: [{ allowAsProps: true }] },
  ],
});
