import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/builtins/no-implied-eval.ts';

new RuleTester().run(rule, {
  valid: [
    'setTimeout(() => {}, 5);',
    'function later(task: () => void, raw: Function) { setTimeout(task); setImmediate(raw); }',
    'setTimeout(widget.draw.bind(widget));',
    "function wait(setTimeout) { setTimeout('1s'); }",
    "clock.setTimeout('1s');",
    'function build(Function) { return new Function(); }',
  ],
  invalid: [
    { code: "setInterval([|'tick()'|], 5);", messageId: 'mayBeText' },
    { code: "function later(task: string | (() => void)) { globalThis['setTimeout']([|task|]); }" },
    { code: 'function later(task: any) { window?.setTimeout([|task|]); }' },
    { code: "[|new Function('return 1')|]; [|globalThis.Function()|];", messageId: 'functionConstructor' },
  ],
});

const bySyntax = [{ ignoreTypesInJavaScript: true }];

new RuleTester({ filename: 'file.js' }).run(rule, {
  valid: ['function later(task) { setTimeout(task); }', "new Function('return 1');", "setImmediate('tick()');"].map(
    (code) => ({ code, options: bySyntax }),
  ),
  invalid: [
    "setTimeout([|'tick(' + id + ')'|]);",
    'setTimeout([|`tick(${id})`|]);',
    "const code = 'tick()'; window.setInterval([|code|]);",
  ].map((code) => ({ code, options: bySyntax })),
});
