import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/switch-exhaustiveness-check/index.ts';

const files = { 'globals.d.ts': "declare const side: 'left' | 'right', path: string;" };
const stub = (label, escaped = label) => `case ${label}: { throw new Error('Not implemented yet: ${escaped} case') }`;
const adding = (start, ...clauses) => ({
  code: `${start} {}`,
  suggestions: [`${start.replace(/\[\||\|\]/g, '')} {\n${clauses.join('\n')}\n}`],
});
const noIdleDefault = [{ allowDefaultCaseForExhaustiveSwitch: false }];

new RuleTester({ files }).run(rule, {
  valid: [
    "switch (side) { case 'left': case 'right': default: }",
    "switch (path) { case '/': }",
    "declare const box: { at?: 'top' } | undefined; switch (box?.at) { case 'top': case undefined: }",
    { code: "switch (side) { case 'left': default: }", options: [{ considerDefaultExhaustiveForUnions: true }] },
    {
      code: "switch (side) { case 'left': /* Others are ignored. */ }",
      options: [{ considerDefaultExhaustiveForUnions: true, defaultCaseCommentPattern: '^Others' }],
    },
    { code: "switch (path) { case '/': /* No default */ }", options: [{ requireDefaultForNonUnion: true }] },
    { code: "switch (path) { case '/': default: }", options: noIdleDefault },
  ],
  invalid: [
    {
      code: "switch ([|side|]) {\n  case 'left':\n}",
      message: 'no case for `"right"`',
      suggestions: [`switch (side) {\n  case 'left':\n  ${stub('"right"')}\n}`],
    },
    {
      code: "switch ([|side|]) {\n  case 'right':\n  default:\n}",
      suggestions: [`switch (side) {\n  case 'right':\n  ${stub('"left"')}\n  default:\n}`],
    },
    adding(
      'declare const v: boolean | 2n | null; switch ([|v|])',
      ...['2n', 'false', 'null', 'true'].map((l) => stub(l)),
    ),
    adding(
      "namespace Ui { export enum Key { Up, 'page-up' } } declare const key: Ui.Key; switch ([|key|])",
      stub("Ui.Key['page-up']", "Ui.Key[\\'page-up\\']"),
      stub('Ui.Key.Up'),
    ),
    adding('enum Only { One } declare const only: Only; switch ([|only|])', stub('Only.One')),
    adding(
      'const end = Symbol(); declare const mark: typeof end | typeof Symbol.match; switch ([|mark|])',
      stub('end'),
      stub('Symbol.match'),
    ),
    {
      ...adding('switch ([|path|])', "default: { throw new Error('default case') }"),
      options: [{ requireDefaultForNonUnion: true }],
      messageId: 'missingDefault',
    },
    {
      code: "switch (side) { case 'left': case 'right': [|default:|] }",
      options: noIdleDefault,
      messageId: 'idleDefault',
    },
  ],
});
