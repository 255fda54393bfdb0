import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react-hooks/rules-of-hooks/index.ts';

const inPanel = (body) => `function Panel({ open, rows }) { ${body} }`;
const event = 'const onOpen = useEffectEvent(() => log(open));';
const reported = (messageId, codes) => codes.map((code) => ({ code, messageId }));

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    inPanel('useTheme(); Store.useRows(); if (open) return null;'),
    inPanel('if (!rows) throw new Error(); useTheme();'),
    inPanel('for (const row of useRows()) log(row); for (let i = useStart(); i < 3; i++) log(i); useTheme();'),
    inPanel('try { log(); } finally { useTheme(); }'),
    inPanel('try { return useTheme(); } catch { return null; }'),
    inPanel('return null; useTheme();'),
    inPanel('if (open) use(Theme); for (const row of rows) use(row); rows.map((row) => use(row));'),
    inPanel('if (open) { user(); clock.useFakeTime(); Store.rows.useAll(); Store[useKey](); }'),
    'const usePair = () => [useLeft(), useRight()];',
    'const Row = (() => { useTheme(); }) as Component;',
    'Table.Row = () => { useTheme(); }; Table.useSort = () => { useTheme(); };',
    'const parts = { Row() { useTheme(); }, [name]: () => { useTheme(); } };',
    'const { Row = () => { useTheme(); } } = parts;',
    'export default observer(() => { useTheme(); });',
    inPanel(`${event} useEffect(() => { listen(onOpen); }); React.useLayoutEffect(() => onOpen());`),
    inPanel(`${event} const onClose = useEffectEvent(() => onOpen()); useEffectEvent(log);`),
    {
      code: inPanel(`${event} useMount(() => onOpen());`),
      settings: { 'react-hooks': { additionalEffectHooks: 'Mount$' } },
    },
    { code: inPanel(`${event} useStart(() => onOpen());`), options: [{ additionalHooks: 'useStart' }] },
  ],
  invalid: [
    ...reported('conditional', [
      inPanel('if (open) [|useTheme|]();'),
      inPanel('if (!open) return null; [|React.useId|]();'),
      inPanel('const theme = open && [|useTheme|]();'),
      inPanel('rows?.push([|useRow|]());'),
      inPanel('try { log(); [|useTheme|](); } catch {}'),
      'const Row = React.memo(({ open }) => (open ? [|useTheme|]() : null));',
    ]),
    ...reported('loop', [inPanel('for (const row of rows) [|useRow|](row);'), inPanel('while ([|useMore|]()) log();')]),
    ...reported('callback', [
      inPanel('rows.map((row) => [|useRow|](row));'),
      inPanel('on(() => on(() => [|useRow|]()));'),
    ]),
    ...reported('function', ['function drawRow() { [|useTheme|](); }', 'table.draw = () => [|use|](Theme);']),
    ...reported('class', ['class Panel { render() { [|useTheme|](); } }', 'class Panel { theme = [|useTheme|](); }']),
    { code: 'const theme = [|useTheme|]();', messageId: 'topLevel' },
    { code: 'async function Page() { [|useTheme|](); }', messageId: 'async' },
    { code: inPanel('try { [|use|](rows); } catch {}'), messageId: 'try' },
    { code: inPanel(`${event} return <Menu onOpen={[|onOpen|]} />;`), messageId: 'eventOutsideEffect' },
    { code: inPanel(`${event} useMount(() => [|onOpen|]());`), messageId: 'eventOutsideEffect' },
    { code: inPanel('return [|useEffectEvent(log)|];'), messageId: 'eventNotStored' },
  ],
});
