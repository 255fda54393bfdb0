import { RuleTester, type InvalidCase } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-var.ts';

const withLet = (code: string): string => code.replace('[|var', 'let').replace('|]', '');
const fixed = (code: string): InvalidCase => ({ code, output: withLet(code) });
const suggested = (code: string): InvalidCase => ({ code, suggestions: [withLet(code)] });

new RuleTester().run(rule, {
  valid: ['let size; const limit = 1; using lock = acquire();', 'declare global { var version: string; }'],
  invalid: [
    fixed('[|var size = 1, { width, height = width } = box;|]'),
    fixed('for ([|var index = 0|]; index < 3; index++) step(index);'),
    fixed('for ([|var key|] in table) step(key);'),
    fixed('[|var walk = () => walk();|]'),
    fixed('[|var size = 1;|] show(); function show() { print(size); }'),
    suggested('start(); [|var size = 1;|] function start() { show(); } function show() { print(size); }'),
    suggested('[|var size = measure();|] function measure() { return size; }'),
    suggested('[|var timer = every(() => timer);|]'),
    suggested('for ([|var page|] of pages) queue(() => page);'),
    suggested('while (next()) { [|var last;|] last = step(last); }'),
    suggested('switch (kind) { case 1: [|var size = 1;|] }'),
    suggested('export [|var size = 1;|]'),
    suggested('[|var size: number;|] run(() => size);'),
    { ...suggested('[|var size = 1;|]'), sourceType: 'script' },
    { code: '[|declare var size: number;|]', suggestions: ['declare let size: number;'] },
    { code: '[|var size;|] [|var size;|]' },
    { code: 'function grow(size) { [|var size;|] }' },
    { code: '{ [|var size = 1;|] } print(size);' },
    { code: 'print(size); [|var size = 1;|]' },
    { code: '[|var size = size || 1;|]' },
    { code: 'for ([|var node|] of node.children) {}' },
    { code: 'if (ready) [|var size = 1;|]' },
    { code: 'try {} catch (error) { [|var error = 1;|] }' },
  ],
});
