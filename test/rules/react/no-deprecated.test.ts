import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-deprecated.ts';

const version = (version) => ({ react: { version } });

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    "import Dom, { createPortal } from 'react-dom'; import { render } from './view'; view.render(); Dom[name];",
    'const { useState, ...rest } = React; const { render } = view; for (const { hydrate } of views);',
    'class Cache { componentWillMount() {} }',
    { code: 'ReactDOM.render(app);', settings: version('17.0.2') },
    { code: 'ReactDOM.hydrate(app);', settings: { react: { defaultVersion: '^17' } } },
    { code: 'class Feed extends React.Component { componentWillMount() {} render() {} }', settings: version('16.8') },
  ],
  invalid: [
    { code: '[|ReactDOM.render|](app);', settings: version('18'), message: 'since React 18.0. Use `createRoot`.' },
    { code: '[|ReactDOM.hydrate|](app);', settings: version('detect') },
    "import Dom, { [|hydrate as start|] } from 'react-dom'; [|Dom.render|](app);",
    "const { [|PropTypes|] } = require('react');",
    '[|React.addons.classSet|](); [|this.transferPropsTo|]();',
    { code: "import { [|createClass|] } from 'ui'; [|Ui.DOM|];", settings: { react: { pragma: 'Ui' } } },
    'class Feed extends React.Component { [|componentWillUpdate|]() {} [name]() {} static {} }',
    { code: 'React.make({ [|componentWillMount|]() {}, ...rest });', settings: { react: { createClass: 'make' } } },
  ],
});
