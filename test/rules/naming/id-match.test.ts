import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/naming/id-match.ts';

const lower = (settings = {}) => ['^[a-z]+$', settings];

new RuleTester().run(rule, {
  valid: [
    'let any_Name;',
    {
      code: 'let { pageNo: page = firstPage } = Math; loadPage(pageNo); a.pageNo = { pageNo }; x = Map;',
      options: lower(),
    },
    { code: 'class a { pageNo; #pageSize; }', options: lower() },
    { code: 'const { pageNo, pageSize = 1 } = query;', options: lower({ ignoreDestructuring: true }) },
    { code: 'pageNo = query.pageSize;', options: lower({ onlyDeclarations: true, properties: true }) },
  ],
  invalid: [
    {
      code: 'let [|pageNo|], { [|pageSize|], [[|aKey|]]: b } = query; [|pageNo|]++; function [|goOn|]([|byOne|] = 1) {}',
      options: lower(),
    },
    { code: "import { pageNo as [|thePage|] } from 'a';", options: lower(), message: '`^[a-z]+$`' },
    { code: '[|theQuery|].[|pageNo|] = { [|pageSize|]: [|aSize|] };', options: lower({ properties: true }) },
    { code: 'class a { [|pageNo|]; [|#goOn|]() {} }', options: lower({ classFields: true }) },
  ],
});
