import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/jsx-no-constructed-context-values.ts';

const inApp = (setup, value) => `function App({ user }) { ${setup} return <Auth.Provider value={${value}} />; }`;

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    inApp('', 'user'),
    inApp('', 'App'),
    inApp('const session = useMemo(() => ({ user }), [user]);', 'session'),
    inApp('const { id } = { id: user };', 'id'),
    inApp('var a = b, b = a;', 'a'),
    `const guest = {}; ${inApp('', 'guest')}`,
    'render(<Auth.Provider value={{}} />);',
    'const App = () => <Auth.Consumer value={{}}><Field value={{}} /><a:b value={{}} /><Auth.Provider value /></Auth.Consumer>;',
    'function App() { const tree = useMemo(() => <Auth.Provider value={{}} />, []); return <p>{tree}</p>; }',
    { code: inApp('', '1'), options: [{ anything: true }] },
  ],
  invalid: [
    { code: inApp('', '[|{ user }|]'), message: 'Wrap it in `useMemo`' },
    { code: inApp('[|function leave() {}|]', 'leave'), message: 'Wrap it in `useCallback`' },
    inApp('const roles = user ?? ([|[]|] as Role[]); const all = roles;', 'all'),
    inApp('', 'last = [|/a/|]'),
    'const Auth = React.createContext(); class App extends React.Component { render() { return <Auth value={[|new Map()|]} />; } }',
  ],
});
