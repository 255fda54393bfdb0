import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-unused-expressions.ts';

new RuleTester().run(rule, {
  valid: [
    'open(); new Pool(); size = 1; size++; delete cache.key; void flush(); import("./late");',
    'async function* pump() { await ready; yield chunk; }',
    'hooks?.start?.(); load()!; load() as unknown;',
    'status satisfies never;',
    '"use client"; function run() { "use strict"; } namespace Jobs { "use strict"; }',
    { code: '<Spinner />;', filename: 'view.tsx' },
    { code: 'ready && start(); (cached ?? load())!;', options: [{ allowShortCircuit: true }] },
    { code: 'ready ? start() : import("./wait");', options: [{ allowTernary: true }] },
    { code: 'sql`commit`;', options: [{ allowTaggedTemplates: true }] },
    { code: 'function run() { ("use strict"); "use asm"; }', options: [{ ignoreDirectives: true }] },
  ],
  invalid: [
    '[|socket.close;|] [|size == 1;|] [|!start();|] [|open(), close();|]',
    '[|user?.name;|] [|user!;|] [|user as Admin;|] [|Box<string>;|]',
    '[|ready && start();|] [|ready ? start() : wait();|] [|sql`commit`;|]',
    'start(); [|"use strict";|] class Pool { static { [|"use strict";|] } }',
    { code: '[|start() && ready;|]', options: [{ allowShortCircuit: true }] },
    { code: '[|ready ? start() : null;|]', options: [{ allowTernary: true }] },
    { code: '[|<Spinner />;|] [|<></>;|]', filename: 'view.tsx', options: [{ enforceForJSX: true }] },
    { code: 'start(); [|"late";|] { [|"inner";|] }', options: [{ ignoreDirectives: true }] },
  ],
});
