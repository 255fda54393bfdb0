import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-render-return-value.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['ReactDOM.render(app); const html = view.render(); const root = React.render(app); const node = make();'],
  invalid: [
    'const root = [|ReactDOM.render|](app);',
    "import { render } from 'react-dom'; const start = () => [|render|](app);",
    { code: 'window.root = [|React.render|](app);', settings: { react: { version: '0.14.3' } } },
  ],
});
