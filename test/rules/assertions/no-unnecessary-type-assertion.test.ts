import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/assertions/no-unnecessary-type-assertion/index.ts';

const files = {
  'globals.d.ts': `
    interface User { name: string }
    interface Admin extends User { rights: string[] }
    type Size = 's' | 'm';
    declare enum Level { Info = 0, Error = 1 }
    declare const user: User, admin: Admin, id: string | number, nickname: string | undefined, loose: any;
    declare function greet(user: User): void;
    declare function save(...values: any[]): void;
    declare function cell<T>(init: { v: T }): { v: T };
    interface Box<T> { value: T }
    declare function box<T>(value: T): Box<T>;
    declare function emptyBox<T>(): Box<T>;
    declare function machine<S>(start: S, step: (state: S) => S): () => void;
    declare function load<T = unknown>(key: string): T;
  `,
};
const tester = new RuleTester({ files });

const removed = (code: string, output: string) => ({ code, output });
const suggested = (code: string, suggestion: string) => ({ code, suggestions: [suggestion] });

tester.run(rule, {
  valid: [
    'id as string;',
    'user as Admin;',
    'user as Readonly<User>;',
    'user as User & { note?: string };',
    'loose as string;',
    'new Set<any>() as Set<string>;',
    '[] as string[];',
    '({}) as {};',
    '({ name: loose }) as User;',
    'id as unknown as boolean;',
    "'dark' as const;",
    { code: 'user as User;', options: [{ typesToIgnore: ['User'] }] },
    {
      code: "let mode = 'dark' as const; const sizes = [1] as const;",
      options: [{ checkLiteralConstAssertions: true }],
    },
    'declare const row: { id?: 1 }; const strict = row as { id: 1 | undefined };',
    'declare const sizes: { [name: string]: 1 }; const frozen = sizes as { readonly [name: string]: 1 };',
    "declare const pick: { size: 's' | 'm' }; const wide = pick as { size: 's' | 'm' | 'l' };",
    "function make() { return 's' as Size; } function* all() { yield 's' as Size; }",
    "const size = 's'; const options = { size } as { size: 's' };",
  ],
  invalid: [
    removed('[|(1 + 2) as number|];', '(1 + 2);'),
    removed('<T extends User>(item: T) => [|item as NonNullable<T>|];', '<T extends User>(item: T) => item;'),
    removed('[|<User>user|];', 'user;'),
    removed('[|user as { name: string }|];', 'user;'),
    removed("const guest = [|{ name: '' } as User|];", "const guest = { name: '' };"),
    removed('[|user as unknown as User|];', 'user;'),
    removed('[|user /* checked */ as User|];', 'user /* checked */;'),
    {
      ...removed("const mode = [|'dark' as const|];", "const mode = 'dark';"),
      options: [{ checkLiteralConstAssertions: true }],
    },
    {
      ...removed(
        'declare const box: { size?: number }; [|box.size as number | undefined|];',
        'declare const box: { size?: number }; box.size;',
      ),
      compilerOptions: { exactOptionalPropertyTypes: true },
    },
    {
      code: 'declare const sizes: { [name: string]: 1 }; const same = [|sizes as { [key: string]: 1 }|];',
      output: 'declare const sizes: { [name: string]: 1 }; const same = sizes;',
    },
    {
      code: 'declare function pick(): Size; let size = [|pick() as Size|];',
      output: 'declare function pick(): Size; let size = pick();',
    },
  ],
});

tester.run(rule, {
  valid: [
    'greet(loose as User);',
    'save(user as any);',
    'greet(id as any);',
    'const boss: Admin = (user as Admin) satisfies User;',
    'let last: User | null = null as User | null;',
    'const { name }: User = user as Admin;',
    'let last: User; const next = (last = user as Admin);',
    '({ user: user as Admin }) satisfies { user: User };',
    'declare function parse(input: string): 1; declare function parse(input: unknown): 2; declare const text: string; parse(text as unknown);',
    'const pick: { id: string | number; kind: 1 } | { id: number } = { id: id as number };',
  ],
  invalid: [
    removed('greet([|user as any|]);', 'greet(user);'),
    removed('save([|id as string|]);', 'save(id);'),
    // This conditional type has a property of its own name, but is not recursive.
    removed(
      'type name<T> = T extends { name: infer N } ? N : 0; <T,>(value: name<T>): unknown => [|value as any|];',
      'type name<T> = T extends { name: infer N } ? N : 0; <T,>(value: name<T>): unknown => value;',
    ),
    removed('greet([|user as unknown as Admin|]);', 'greet(user);'),
    removed('const all: User[] = [[|user as Admin|]];', 'const all: User[] = [user];'),
    removed('const get = (): User => [|user as Admin|];', 'const get = (): User => user;'),
    suggested(
      'const key: string | number = [|id as string|]; key.trim();',
      'const key: string | number = id; key.trim();',
    ),
  ],
});

tester.run(rule, {
  valid: [
    'nickname!.trim();',
    'const sure = <T,>(item: T | undefined) => { const copy: T = item!; };',
    'save(nickname!);',
    'let late: string; late!.trim();',
    'if (id) { var hoisted = 1; } hoisted!;',
    'const first = <T,>(item: T) => item!;',
    'let copy: string | undefined; copy = nickname!;',
  ],
  invalid: [
    removed('[|user!|].name;', 'user.name;'),
    removed('new Error([|nickname!|]);', 'new Error(nickname);'),
    removed("let copy = nickname; [|copy!|] = '';", "let copy = nickname; copy = '';"),
    suggested('const copy: string | undefined = [|nickname!|];', 'const copy: string | undefined = nickname;'),
  ],
});

// A fresh literal widens in a mutable place. One from an assertion or an annotation does not.
tester.run(rule, {
  valid: [
    'let a = 1 as 1;',
    'const o = { k: "x" as "x" };',
    'const a = 1 as 1; let b = a;',
    'const a = "x"; let b = a as "x";',
    'const a = 1 as 1; const b = a; const list = [b];',
    'const a = 1 as 1; const o = { a };',
    'const a = 1 as 1; const get = () => a;',
    'const a = 1 as 1; cell({ v: a });',
    'let a = Level.Info as Level.Info;',
    'const a = Level.Info as Level.Info; let b = a;',
    'let a = true as true;',
    'const a = true as true; let b = a;',
    'let a = 1n as 1n;',
    'const a = -1 as -1; let b = a;',
    "const a = `x` as 'x'; let b = a;",
    "let a = (id ? 'x' : 'y') as 'x' | 'y';",
    'let on = true; let copy = on as true;',
    'class Box { readonly size = 1 as 1; grow() { let next = this.size; } }',
    'class Box { readonly size = 1; } let a = new Box().size as 1;',
    'class Box { readonly size = 1 as 1; } let { size } = new Box();',
    'function pad(size = 1 as 1) {}',
    {
      code: "import { size } from './size'; let a = size as 1;",
      files: { ...files, 'size.ts': 'export const size = 1;' },
    },
  ],
  invalid: [
    removed('declare const a: 1; let b = [|a as 1|];', 'declare const a: 1; let b = a;'),
    removed('const a: "x" = "x"; const o = { k: [|a as "x"|] };', 'const a: "x" = "x"; const o = { k: a };'),
    ...['Level.Info', 'true', '1n', '-1'].map((type) =>
      removed(`declare const a: ${type}; let b = [|a as ${type}|];`, `declare const a: ${type}; let b = a;`),
    ),
    removed(
      'declare const box: { readonly size: 1 }; let b = [|box.size as 1|];',
      'declare const box: { readonly size: 1 }; let b = box.size;',
    ),
    removed(
      'const a = [|1 as 1|]; const b: number = a; save(a + 1, a);',
      'const a = 1; const b: number = a; save(a + 1, a);',
    ),
    removed("if (id === 'x') { let a = [|id as 'x'|]; }", "if (id === 'x') { let a = id; }"),
    removed('class Box { readonly size = [|1 as 1|]; }', 'class Box { readonly size = 1; }'),
    removed('let a: 1 = [|1 as 1|];', 'let a: 1 = 1;'),
    removed('const a = 1 as 1; let b = [|a as 1|];', 'const a = 1 as 1; let b = a;'),
    suggested('export const a = [|1 as 1|];', 'export const a = 1;'),
  ],
});

// An assertion can steer inference, around it or inside its operand.
tester.run(rule, {
  valid: [
    'cell({ v: "s" as Size });',
    'cell({ v: admin as User });',
    'new Set([admin as User]);',
    '[1].map(() => ({ owner: admin as User }));',
    'cell({ v: [true as boolean] as const });',
    'load("port") as number;',
    'async () => (await load("port")) as number;',
    'new Set() as Set<string>;',
    'cell(loose) as { v: any };',
    '<T extends Set<string> | Date>(input: T) => (input instanceof Date ? [] : [...(input as Set<string>)]);',
    'new Promise((resolve) => resolve(1)) as Promise<number>;',
    '[1].map((n) => [n, n]) as [number, number][];',
    "Promise.resolve('s') as Promise<'s'>;",
    "const o = { box: { size: 's' } } as { box: { size: 's' } };",
    'const o = { run: (n) => n } as { run: (n: number) => number };',
    'const tag = `#${id}` as `#${string}`;',
    '(() => {})() as undefined;',
  ],
  invalid: [
    removed('const port: number = [|load("port") as number|];', 'const port: number = load("port");'),
    removed('[|load<number>("port") as number|];', 'load<number>("port");'),
    removed('[|[1].map((n) => n + 1) as number[]|];', '[1].map((n) => n + 1);'),
    removed('[|cell({ v: user }).v as User|];', 'cell({ v: user }).v;'),
    removed("cell<Size>({ v: [|'s' as Size|] });", "cell<Size>({ v: 's' });"),
    removed(
      'declare function send<T>(body: T, to: { user: User }): T; send(1, { user: [|admin as User|] });',
      'declare function send<T>(body: T, to: { user: User }): T; send(1, { user: admin });',
    ),
  ],
});

const inferred = (code: string, assertion: string) => ({
  ...suggested(code, code.replace(/\[\||\|\]/g, '').replace(assertion, '')),
  messageId: 'inferred',
});

// Inference can arrive at the asserted type on its own.
tester.run(rule, {
  valid: [
    'box(emptyBox() as Box<User>);',
    'const all: unknown = box(emptyBox() as Box<User>);',
    'const run: () => void = machine(emptyBox() as Box<User>, () => box(user));',
    'const make = <T,>() => emptyBox() as Box<T>;',
    'box([0 as number] as const);',
    "box('s' as Size);",
    'declare function same<T>(value: T): T; const n = same(0 as number);',
    'declare function maybe<T>(value: T): T | undefined; const n = maybe(0 as number);',
    'declare function exact<const T>(value: T): Box<T>; exact(0 as number);',
    'declare function numeric<T extends number>(value: T): Box<T>; numeric(0 as number);',
    'declare function pick<T>(value: T, from: Box<T>): Box<T>; declare const one: Box<1>; pick(1 as number, one);',
  ],
  invalid: [
    inferred('box([|0 as number|]);', ' as number'),
    inferred('machine([|true as boolean|], (isOn) => !isOn);', ' as boolean'),
    inferred('const nested: Box<Box<User>> = box([|emptyBox() as Box<User>|]);', ' as Box<User>'),
    inferred('const deep = (): Box<Box<Box<User>>> => box(box([|emptyBox() as Box<User>|]));', ' as Box<User>'),
    inferred('const make: <T>() => Box<T> = <U,>() => [|emptyBox() as Box<U>|];', ' as Box<U>'),
  ],
});

// What is left must parse as it did.
tester.run(rule, {
  valid: [],
  invalid: [
    removed('declare const w: number; () => [|<{ w: number }>{ w }|];', 'declare const w: number; () => ({ w });'),
    removed("[|<User>{ name: '' }|];", "({ name: '' });"),
    removed('[|<string>function () {}.name|];', '(function () {}.name);'),
    removed('2 * ([|(1 + 1) as unknown as number|]);', '2 * (1 + 1);'),
    removed('typeof[|<User>user|];', 'typeof user;'),
    removed('() => { return [|<User>\nuser|]; };', '() => { return user; };'),
    removed('() => { return [|<User> // checked\nuser|]; };', '() => { return (// checked\nuser); };'),
  ],
});
