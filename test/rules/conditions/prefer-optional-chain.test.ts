import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/prefer-optional-chain/index.ts';

const files = {
  'globals.d.ts': `
    interface Owner { name: string; age: number; pet?: { age: number }; greet?<T>(to?: T): string }
    declare const task: { owner?: Owner; parent: Owner | null; get reviewer(): Owner | undefined } | undefined;
    declare const note: { text: string; id: number; tag: string | null } | null;
    declare const either: { size: number } | null | undefined;
    declare const sure: { size: number };
    declare const find: (key: unknown) => Owner | undefined;
    declare const title: string | undefined;
    declare const ids: number[];
    declare const loose: any;
    declare const ready: boolean;`,
};
const unsafe = [{ allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing: true }];
const edited = (code, chain) => code.replace(/\[\|.*\|\]/s, () => chain);
const fixed = (code, chain, rest) => ({ code, output: edited(code, chain), ...rest });
const suggested = (code, chain, rest) => ({ code, suggestions: [edited(code, chain)], ...rest });

new RuleTester({ files }).run(rule, {
  valid: [
    'task && note.text;',
    'task || task.owner;',
    '!task && !task.owner;',
    'task && task;',
    // An optional chain would turn these round.
    'declare const t: { owner: string | null } | undefined; t === undefined || t.owner === null;',
    'note && note.tag !== null;',
    'note && note.id !== 3;',
    'note && note.text === title;',
    'note && note.text == note.tag;',
    'note && note.id > 3;',
    // The guard also protects the other side.
    'note && note.text === String(note.id);',
    // One of the two nullish values gets through.
    'either !== null && either.size;',
    'loose !== undefined && loose.size;',
    'declare const slot: 0 | { size: number }; slot && slot.size;',
    "typeof Intl !== 'undefined' && Intl.Collator;",
    'find({}) && find({}).name;',
    'find(1) && find(2).name;',
    'class Node { #size = 0; same(other?: Node) { return other && other.#size; } }',
    '(loose || { size: 0 }).size; (loose || {})?.size; ids[loose || {}];',
    '(loose || {}).a.size = 1; new (loose || {}).Maker(); (loose || {}).tag`x`;',
    ...Object.entries({
      checkAny: 'any',
      checkBigInt: 'bigint',
      checkBoolean: 'true | undefined',
      checkNumber: 'number',
      checkString: 'string',
      checkUnknown: 'unknown',
    }).map(([name, type]) => ({ code: `(x: ${type}) => x && x.valueOf();`, options: [{ [name]: false }] })),
    { code: 'sure && sure.size; (sure || {}).size;', options: [{ requireNullish: true }] },
  ],
  invalid: [
    fixed('const name = [|task && task.owner && task.owner.name|];', 'task?.owner?.name', { messageId: 'guards' }),
    fixed('[|task && task.owner && task.owner.greet && task.owner.greet<1>(1)|];', 'task?.owner?.greet?.<1>(1)'),
    fixed("[|task && task['owner'] && task['owner'].name|];", "task?.['owner']?.name"),
    fixed('[|task?.owner && task.owner.pet!.age|];', 'task?.owner?.pet!.age'),
    fixed('const bare = [|!note || !note.text|];', '!note?.text'),
    fixed('const has = [|note !== null && note.tag != null|];', 'note?.tag != null'),
    fixed('const has = [|either === null || either === undefined || !either.size|];', '!either?.size'),
    fixed("[|note && typeof note.text !== 'undefined'|];", "typeof note?.text !== 'undefined'"),
    fixed('if ([|either && either.size|]) {}', 'either?.size'),
    fixed('const size = ([|either && either.size|]) || 0;', 'either?.size'),
    fixed('[|task && task.owner|] && task.owner.age > 3;', 'task?.owner'),
    fixed('[|task && task.owner|] && task.owner.name !== null;', 'task?.owner'),
    fixed('[|either && either.size|];', 'either?.size', { options: [{ requireNullish: true }] }),
    { code: 'function f() { return[|(task) && task.owner|]; }', output: 'function f() { return task?.owner; }' },
    { code: '[|task && (task.owner|] && ready);', output: 'task?.owner && ready;' },
    { code: '(ready && [|task) && task.owner|];', output: 'ready && task?.owner;' },
    { code: '(ready && [|task) && (task.owner|] && ready);', output: 'ready && task?.owner && ready;' },
    {
      code: 'if ([|task && task.owner|] && [|either && either.size|]) {}',
      output: 'if (task?.owner && either?.size) {}',
    },

    // `null` or `false` would become `undefined`, or `null` would become `false`.
    suggested('declare const n: { text: string } | null; const text = [|n && n.text|];', 'n?.text'),
    suggested('const size = [|either && either.size|];', 'either?.size'),
    suggested('const owner = [|task != null && task.owner|];', 'task?.owner'),
    suggested('const has = [|note && note.tag != null|];', 'note?.tag != null'),
    // A falsy primitive would no longer stop the chain.
    suggested('if ([|title && title.concat("!")|]) {}', 'title?.concat("!")'),
    suggested('(list?: { length: number }) => [|list && list.length|];', 'list?.length'),
    suggested('[|loose && loose.size|];', 'loose?.size'),
    // A call or a getter would run once less.
    suggested('[|find(1) && find(1).name|];', 'find(1)?.name'),
    suggested('[|task && task.reviewer && task.reviewer.name|];', 'task?.reviewer?.name'),
    suggested('([|task && task.owner && task.owner.greet|])!();', 'task?.owner?.greet'),
    suggested(
      "declare const env: { mode: 1 } | undefined; [|typeof env !== 'undefined' && env.mode != null|];",
      'env?.mode != null',
    ),
    suggested('[|task /* set later */ && task.owner|];', 'task?.owner'),
    suggested("[|note && note.text === 'done'|];", "note?.text === 'done'"),
    suggested('[|!note || 3 !== note.id|];', '3 !== note?.id'),
    suggested('[|note && note.id === ids[0]|];', 'note?.id === ids[0]'),
    suggested('[|note && note.id === ids[0]|];', 'note?.id === ids[0]', { options: unsafe }),
    fixed('const text = [|note && note.text|];', 'note?.text', { options: unsafe }),
    fixed('[|note && note.id === 3|];', 'note?.id === 3', { options: unsafe }),

    suggested('[|(task || {}).owner|];', 'task?.owner', { messageId: 'fallback' }),
    suggested("[|(task?.owner ?? {})['name']|].length;", "task?.owner?.['name']"),
    suggested('[|(await loose || {}).size|];', '(await loose)?.size'),
  ],
});
