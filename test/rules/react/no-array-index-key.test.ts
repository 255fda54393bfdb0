import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-array-index-key.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    'rows.map((row, index) => <tr key={row.id} id={index} />); <tr key />;',
    'rows.map((row, index) => cells.map((index) => <td key={index} />));',
    'rows.reduce((all, row) => <tr key={row} />); times(3, (row, index) => <tr key={index} />);',
    'rows.map(draw, (row, index) => <tr key={index} />); rows.map((row, index) => save(row, { key: index }));',
    'const first = 0; <tr key={first} />;',
  ],
  invalid: [
    'rows.map((row, index) => <tr key={[|index|]} />);',
    "rows?.flatMap((row, i) => [<tr key={[|`row-${i + 1}`|]} />, <tr key={[|'a' + i.toString()|]} />, <tr key={String([|i|])} />]);",
    'rows.reduce((all, row, index) => [all, <tr key={[|index|]} />], []);',
    'React.Children.map(children, (child, index) => React.cloneElement(child, { key: [|index|] }));',
  ],
});
