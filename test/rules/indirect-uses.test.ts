// Uses of a member, a type or a function that its plain name does not show.
import { RuleTester } from 'tslint-ng/testing';
import noUnusedPrivateClassMembers from '../../rules/classes/no-unused-private-class-members/index.ts';
import preferReadonly from '../../rules/classes/prefer-readonly/index.ts';
import objectShorthand from '../../rules/objects/object-shorthand/index.ts';
import noMisusedPromises from '../../rules/promises/no-misused-promises/index.ts';
import noDeprecated from '../../rules/restrictions/no-deprecated/index.ts';
import noUnnecessaryTypeArguments from '../../rules/types/no-unnecessary-type-arguments.ts';
import noUnnecessaryTypeParameters from '../../rules/types/no-unnecessary-type-parameters/index.ts';

const tester = new RuleTester();
const old = '/** @deprecated */';
const lamp = `declare const lamp: { get on(): boolean;\n${old} set on(to);\n${old} get hue(): 1; set hue(to) };`;
const twins = `${old} interface Unit {} const Unit = 1;\ntype Size = 1;\n${old} const Size = 1;`;
const row = `interface Row { id: 1;\n${old} code: 2 } declare const row: Row; let code;`;

tester.run(noDeprecated, {
  valid: [
    `${lamp} lamp.on; lamp.hue = 1; const { on } = lamp;`,
    `${twins} use(Unit); let size: Size, unit: typeof Unit;`,
    `function parse() {}\n${old} namespace parse { export type Mode = 1; } parse();`,
    {
      code: 'import { Unit, Size } from "./twins"; use(Unit as Size);',
      files: { 'twins.ts': `${twins} export { Unit, Size };` },
    },
    `${row} type Id = Row["id"]; ({ id: code } = row);`,
  ],
  invalid: [
    { code: `${lamp} lamp.[|on|] = true; lamp.[|hue|]; lamp.[|on|] ||= true;` },
    { code: `${twins} use([|Size|]); let unit: [|Unit|];` },
    { code: `${row} type Keys = Row["id" | [|"code"|]]; type Key = "code"; type Code = Row[[|Key|]];` },
    {
      code: `${row} ({ [|code|] } = row); ({ row: { [|code|] } } = { row }); for ({ [|code|] } of [row]); [{ [|code|] }] = [row];`,
    },
    { code: `${old} const key = "a"; const table = { [[|key|]]: 1 }; table[[|key|]]; class Row { [[|key|]]() {} }` },
  ],
});

tester.run(noUnusedPrivateClassMembers, {
  valid: [
    'class Page { @onLoad #show() {} @observed private title = ""; }',
    'class Page { @observed get #size() { return 1; } set #size(to) {} }',
    'const KEY = "title"; class Page { private title = ""; show() { return this[KEY]; } }',
  ],
  invalid: [{ code: '@component class Page { [|#show|]() {} constructor(@inject private [|store: Store|]) {} }' }],
});

tester.run(preferReadonly, {
  valid: [
    'const FIELD = "level"; class Tank { private level = 1; drain() { this[FIELD]--; } }',
    'class Tank { private low = 1; private high = 2; set(end: "low" | "high", other: Tank) { [other[end]] = [0]; } }',
  ],
  invalid: [
    {
      code: 'class Tank { [|private low|] = {}; high = 2; set(end: "high") { this[end] = 0; } }',
      output: 'class Tank { private readonly low = {}; high = 2; set(end: "high") { this[end] = 0; } }',
    },
  ],
});

const jobs =
  'type Job = () => void; declare const save: () => Promise<void>; declare function queue(jobs: Job[][]): void;';

tester.run(noMisusedPromises, {
  valid: [
    `${jobs} const all = [save]; const later: (() => unknown)[] = [save]; const make = () => save;`,
    { code: `${jobs} queue([[save]]);`, options: [{ checksVoidReturn: { arguments: false } }] },
    { code: `${jobs} const all: Job[] = [save];`, options: [{ checksVoidReturn: { variables: false } }] },
  ],
  invalid: [
    { code: `${jobs} queue([[() => {}, [|save|]]]); const pair: [1, Job] = [1, [|save|]];` },
    {
      code: `${jobs} const plan: { steps: Job[] } = { steps: [[|save|]] }; function steps(): Job[] { return [[|save|]]; }`,
    },
    { code: `${jobs} class Form { onClose: Job = [|save|]; } function open(onClose: Job = [|save|]) {}` },
    { code: `${jobs} const make = (): Job => [|save|]; function* each(): Generator<Job> { yield [|save|]; }` },
    { code: `${jobs} declare function html(texts: unknown, ...jobs: Job[]): void; html\`\${[|save|]}\`;` },
  ],
});

const generics =
  'declare function hold<T = string | number>(item: T): T[]; declare function pad<T = string>(size: number, item?: T): T;';

tester.run(noUnnecessaryTypeArguments, {
  valid: [
    `${generics} hold<string | number>(1).push("a");`,
    'class Box<T = unknown> { constructor(public items: T[]) {} } new Box<unknown>(["a"]).items.push(1);',
  ],
  invalid: [
    { code: `${generics} pad<[|string|]>(1);`, suggestions: [`${generics} pad(1);`] },
    { code: `${generics} pad<[|string|]>(1, "a");`, suggestions: [`${generics} pad(1, "a");`] },
  ],
});

tester.run(noUnnecessaryTypeParameters, {
  valid: [
    'function events<Name extends string>(name: Name) { return {} as { [Key in "on" as `${Key}-${Name}`]: 1 }; }',
    'function pick<Item, Flag>(item: Item, flag: Flag) { return null! as Flag extends true ? Item : never; }',
  ],
});

tester.run(objectShorthand, {
  valid: [
    {
      code: 'use({ "Shape": function () {}, ["_Line"]: function () {} });',
      options: ['always', { ignoreConstructors: true }],
    },
  ],
});
