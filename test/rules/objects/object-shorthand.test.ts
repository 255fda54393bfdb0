import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/object-shorthand/index.ts';

const arrows = ['always', { avoidExplicitReturnArrows: true }];

new RuleTester().run(rule, {
  valid: [
    '({ id, save() {}, load: () => {}, run: function run() {}, [key]: key, __proto__: __proto__ });',
    'const { id: id } = row;',
    '({ id: /** @type {Id} */ (id) });',
    { code: '({ save: function () {} });', options: ['properties'] },
    { code: '({ id: id });', options: ['methods'] },
    { code: "({ 'id': id, 'on-save': function () {} });", options: ['always', { avoidQuotes: true }] },
    { code: '({ _Row: function () {} });', options: ['always', { ignoreConstructors: true }] },
    { code: '({ onSave: function () {} });', options: ['methods', { methodsIgnorePattern: '^on' }] },
    { code: '({ size: () => 0, save: () => { run(() => this); }, count: () => { arguments; } });', options: arrows },
    { code: '({ render: () => { return <this.Row />; } });', options: arrows, filename: 'table.tsx' },
    { code: '({ save() { super.save(); } });', options: ['never'] },
    { code: '({ id: id, name: title, ...rest });', options: ['consistent-as-needed'] },
  ],
  invalid: [
    { code: "({ [|'id': id|] });", messageId: 'shortenProperty', output: '({ id });' },
    {
      code: '({ [|[kind]: async function* <T>(page: T) {}|] });',
      messageId: 'shortenMethod',
      output: '({ async *[kind] <T>(page: T) {} });',
    },
    { code: '({ [|Row: function () {}|] });', suggestions: ['({ Row () {} });'] },
    {
      code: '({ [|save: async row => { row.arguments; }|] });',
      options: arrows,
      output: '({ async save(row) { row.arguments; } });',
    },
    { code: '({ [|run: () => { eval(code); }|] });', options: arrows, suggestions: ['({ run() { eval(code); } });'] },
    {
      code: '({ [|id|], [|async *pages() {}|] });',
      options: ['never'],
      messageId: ['expandProperty', 'expandMethod'],
      output: '({ id: id, pages: async function*() {} });',
    },
    {
      code: "({ [|'on-save'() {}|] });",
      options: ['always', { avoidQuotes: true }],
      output: "({ 'on-save': function() {} });",
    },
    { code: '([|{ id, name: title }|]);', options: ['consistent'], messageId: 'mixed' },
    { code: '([|{ id: id, save: function () {} }|]);', options: ['consistent-as-needed'], messageId: 'shortenAll' },
  ],
});
