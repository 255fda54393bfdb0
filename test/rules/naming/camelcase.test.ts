import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/naming/camelcase.ts';

new RuleTester().run(rule, {
  valid: [
    'const pageSize = query.page_size, PAGE_SIZE = 1, __private__ = 2, { page_no: page } = query;',
    'load_page(page_no); function go(page = page_no) {} query.page_no++;',
    'interface page_query { page_no: 1 } type F = (page_no: page_query) => [a_b: 1];',
    "import data from 'a' with { media_type: 'json' }; import('a', { with: { media_type } });",
    {
      code: 'x = { page_no: 1 }; x.page_no = 2; class A { #page_no; b() { this.#page_no; } }',
      options: [{ properties: 'never' }],
    },
    { code: 'const { page_no = 1 } = query;', options: [{ ignoreDestructuring: true }] },
    { code: "import { page_no } from 'a';", options: [{ ignoreImports: true }] },
    { code: 'x = page_no;', options: [{ ignoreGlobals: true }], globals: { page_no: 'readonly' } },
    { code: 'let $page_no, UNSAFE_mount;', options: [{ allow: ['$page_no', '^UNSAFE_'] }] },
  ],
  invalid: [
    { code: 'let [|page_no|] = 1; [|page_no|] += [|unknown_name|]; x = { [|page_no|] };' },
    { code: 'function [|load_page|]({ [|page_no|] }) {} class [|Page_list|] { [|#page_no|]; [|go_on|]() {} }' },
    { code: '[query.[|page_no|]] = pages; [|each_row|]: for (;;) break [|each_row|];' },
    {
      code: "import { page as [|page_no|] } from 'a'; export * as [|all_pages|] from 'a';",
      options: [{ ignoreImports: true }],
    },
    { code: 'const { page: [|page_no|] } = query;', options: [{ ignoreDestructuring: true }] },
    { code: 'x = [|page_no|];', globals: { page_no: 'readonly' } },
  ],
});
