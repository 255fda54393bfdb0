import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react-hooks/exhaustive-deps/index.ts';

const inChat = (body) => `function Chat({ room, user }) { ${body} }`;

/** A case in which `LIST` is `given`, and should be `wanted`. */
const wrongList = (body, given, wanted, rest = {}) => ({
  code: inChat(body.replace('LIST', `[|${given}|]`)),
  messageId: 'wrongList',
  suggestions: [inChat(body.replace('LIST', wanted))],
  ...rest,
});
const reported = (messageId, body, rest = {}) => ({ code: inChat(body), messageId, ...rest });

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    inChat('useEffect(() => join(room.id, user), [room.id, user]);'),
    inChat('useEffect(() => join(room.id), [room] as const);'),
    inChat('useEffect(() => join(room?.owner.id), [room.owner?.id, , user]);'),
    inChat(
      'useEffect(() => join(room)); useEffect(() => join(room), undefined); useImperativeHandle(user, () => room);',
    ),
    inChat('const box = useRef(); const [, setText] = useState(); useEffect(() => setText(box.current), []);'),
    inChat(
      'const [, start] = React.useTransition(); const [, send] = useReducer(step); useMemo(() => start(send), [send]);',
    ),
    inChat("const limit = 3, mode = 'dark' as Mode, isOn = true; useMemo(() => [limit, mode, isOn], []);"),
    inChat('const [, setText] = useState(); function clear() { setText(EMPTY); } useEffect(() => clear(), []);'),
    inChat('const retry = useCallback(() => later(retry), []);'),
    inChat('type Id = string; useEffect(function tick() { let a: Id, b: typeof room.id; tick(); }, []);'),
    inChat('useEffect(() => log(arguments), []);'),
    inChat('const onJoin = useEffectEvent(() => log(room)); useEffect(() => onJoin(), []);'),
    inChat('useEffect(user, [user]); useEffect(user); useEffect(somewhere, []);'),
    `const start = once(connect); ${inChat('useEffect(start, []);')}`,
    'const room = {}; useEffect(() => join(room), []);',
    inChat(
      'const timer = useRef(); useEffect(() => { timer.current = start(); return () => stop(timer.current); }, []);',
    ),
    inChat('const box = useRef(); useEffect(() => { on(() => log(box.current)); }, []);'),
    inChat('const [, setText] = useState(); useEffect(() => { on(() => setText(1)); });'),
    inChat('const { id } = { id: room }; useMemo(() => id, [id]);'),
    inChat('useSync(() => join(room), []); Other.useEffect(() => join(room), []); hooks[0](room);'),
    { code: inChat('useEffect(() => join(room), undefined);'), options: [{ requireExplicitEffectDeps: true }] },
    {
      code: inChat('useEffect(() => join(room), null); useEffect(join());'),
      options: [{ experimental_autoDependenciesHooks: ['useEffect'] }],
    },
    {
      code: inChat('useMount(() => join(room), []);'),
      options: [{ additionalHooks: 'useSync' }],
      settings: { 'react-hooks': { additionalEffectHooks: 'useMount' } },
    },
  ],
  invalid: [
    wrongList('useEffect(() => join(user, room.id), LIST);', '[]', '[room.id, user]', {
      message: 'lack `user`, `room.id`',
    }),
    wrongList('useEffect(() => join(user, room, Date), LIST);', '[user, room.id]', '[user, room.id, room]'),
    wrongList('React.useMemo(() => room.id + room.name, LIST);', '[user]', '[room.id, room.name]'),
    wrongList('useMemo(() => room, LIST);', '[room, user]', '[room]', { message: 'do not need `user`' }),
    wrongList('useEffect(() => join(room), LIST);', '[room, room]', '[room]', { message: 'repeat `room`' }),
    wrongList('useEffect(() => join(), LIST);', '[location.href, room.current, user?.id]', '[user?.id]'),
    wrongList('useEffect(() => { room.socket.open(); user.seen.at = 1; }, LIST);', '[]', '[room.socket, user.seen]'),
    wrongList('useMemo(() => [room?.id, user?.name, user.name.first], LIST);', '[]', '[room?.id, user.name]'),
    wrongList('useMemo(() => [room.tag`a`, user[0].id], LIST);', '[]', '[room.tag, user]'),
    wrongList('const Icon = room.icon; useMemo(() => <Icon />, LIST);', '[]', '[Icon]'),
    wrongList('useImperativeHandle(user, () => ({ room }), LIST);', '[]', '[room]'),
    wrongList('const enter = () => join(room); useEffect(() => enter(), LIST);', '[]', '[enter]'),
    wrongList('function enter() { join(room); } useEffect(enter, LIST);', '[]', '[room]'),
    wrongList(
      'let [, set] = useState(); set = user; let n = 1; const re = /a/; useMemo(() => set(n, re), LIST);',
      '[]',
      '[n, re, set]',
    ),
    wrongList('useSync(() => join(room), LIST);', '[]', '[room]', { options: [{ additionalHooks: '^useSync$' }] }),
    wrongList('useMount(() => join(room), LIST);', '[]', '[room]', {
      settings: { 'react-hooks': { additionalEffectHooks: 'useMount' } },
    }),
    {
      code: inChat('useEffect(() => join(room), [|[]|]);'),
      options: [{ enableDangerousAutofixThisMayCauseInfiniteLoops: true }],
      output: inChat('useEffect(() => join(room), [room]);'),
    },
    reported('wrongList', 'const enter = once(room); [|useEffect|](enter, []);', {
      suggestions: [inChat('const enter = once(room); useEffect(enter, [enter]);')],
    }),
    reported('noCallback', '[|useEffect|]();'),
    reported('noList', '[|useMemo|](() => room); [|useCallback|](user, undefined);'),
    reported('listRequired', '[|useEffect|](() => join(room));', { options: [{ requireExplicitEffectDeps: true }] }),
    reported('unknownCallback', '[|useEffect|](once(join), []); [|useEffect|](user, room);'),
    reported('asyncEffect', 'useEffect([|async () => {}|], []);'),
    reported('notAList', 'useEffect(() => {}, [|room|]);'),
    reported(
      ['spread', 'literal', 'complex', 'complex'],
      'useEffect(() => {}, [[|...room|], [|1|], [|room[0]|], [|find().id|]]);',
    ),
    ...[
      ['[|onJoin|],', ''],
      ['[|onJoin|], room', 'room'],
      ['room, [|onJoin|]', 'room'],
    ].map(([given, wanted]) => {
      const body = (list) => `const onJoin = useEffectEvent(log); useEffect(() => onJoin(), [${list}]);`;
      return reported('effectEvent', body(given), { suggestions: [inChat(body(wanted))] });
    }),
    reported('lostAssignment', 'let last; useEffect(() => { last = [|room|]; last = user; }, []);'),
    reported(
      'refInCleanup',
      'const box = useRef(); useEffect(() => { return () => later(() => box.[|current|].blur()); }, []);',
    ),
    reported('endlessUpdates', 'const [, set] = useState(); [|useEffect|](() => set(room));', {
      suggestions: [inChat('const [, set] = useState(); useEffect(() => set(room), [room]);')],
    }),
    reported('endlessUpdates', 'const [, set] = useState(); [|useEffect|](() => set(room), undefined);'),
    reported('newEachRender', 'const [|tags = room.tags ?? []|]; useMemo(() => tags, [tags]);', {
      message: 'The array `tags`',
    }),
    reported('newEachRender', '[|function enter() { join(room); }|] useEffect(() => enter(), [enter]); log(enter);'),
    reported('newEachRender', 'const [|enter = () => join(room)|]; useEffect(() => enter(), [enter]); log(enter);', {
      suggestions: [
        inChat('const enter = useCallback(() => join(room)); useEffect(() => enter(), [enter]); log(enter);'),
      ],
    }),
  ],
});
