import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/display-name.ts';

const strict = [{ ignoreTranspilerName: true }];
const contexts = [{ checkContextObjects: true }];
const nested = 'React.memo(React.forwardRef(() => <tr />))';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    'function Row() { return <tr />; } const Cell = () => <td />; let Head; Head = () => <th />;',
    'const Row = React.memo(function Row() { return <tr />; }); const Cell = React.memo(Other);',
    "const Row = React.forwardRef(() => <tr />) as Part; Row.displayName = 'Row';",
    "Table.Row = () => <tr />; Table.Row.displayName = 'Row';",
    "const parts = { Row: React.memo(() => <tr />) }; parts.Row.displayName = 'Row';",
    "const Row = Object.assign(React.memo(() => <tr />), { displayName: 'Row' });",
    "wrap(class extends React.Component { static displayName = 'Row'; }); const Cell = class extends Component {};",
    'const Row = createReactClass({}); wrap(class extends Model {}); wrap(class {});',
    'rows.map(() => <tr />); table.draw = () => <tr />; table.drawer = () => () => <tr />;',
    'const later = () => () => null; const make = () => function draw() { return <tr />; };',
    'export default async function* () { return <tr />; }',
    'const Theme = React.createContext();',
    `const Row = ${nested};`,
    { code: `const Row = ${nested};`, settings: { react: { version: '15.7.0' } } },
    { code: "class Row extends React.Component {} Row.displayName = 'Row';", options: strict },
    { code: 'const parts = { row: () => <tr />, Empty: () => null }; function Sum() { return 1; }', options: strict },
    { code: "const Theme = createContext(); Theme.displayName = 'Theme'; use(createContext());", options: contexts },
    { code: 'const Theme = createContext();', options: contexts, settings: { react: { version: '16.2' } } },
  ],
  invalid: [
    'export default [|() => <tr />|];',
    'export default [|function () { return null; }|]',
    "module.exports = [|() => React.createElement('tr')|];",
    'Table.Row = [|() => { const row = <tr />; return row; }|];',
    "import { memo } from 'react'; const Row = [|memo(() => <tr />)|]; Other.displayName = find().displayName = 'Row';",
    "const Row = [|React.memo(() => <tr />)|]; function rename(Row) { Row.displayName = 'Row'; }",
    'const withTheme = (Inner) => [|(props) => isOn && <Inner {...props} />|];',
    'function withTheme() { return [|class extends React.PureComponent {}|]; }',
    '/** @extends React.Component */ export default [|class extends Base {}|]',
    'register(createReactClass([|{}|]));',
    { code: `const Row = [|${nested}|];`, settings: { react: { version: '16.8' } } },
    {
      code: 'const Row = [|observer(() => <tr />)|], Cell = [|Mobx.track(() => <td />)|], Head = [|React.pure(() => <th />)|];',
      settings: {
        componentWrapperFunctions: [
          'observer',
          { object: 'Mobx', property: 'track' },
          { object: '<pragma>', property: 'pure' },
        ],
      },
    },
    { code: '[|function Row() { return <tr />; }|] const parts = { Cell: [|() => <td />|] };', options: strict },
    {
      code: 'const [|Theme = createContext()|]; let User; [|User = React.createContext();|]',
      options: contexts,
      messageId: 'context',
    },
  ],
});
