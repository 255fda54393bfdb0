import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-extra-boolean-cast.ts';

const inner = [{ enforceForInnerExpressions: true }];
const logical = [{ enforceForLogicalOperands: true }];

new RuleTester().run(rule, {
  valid: [
    'const shown = !!width; save(Boolean(width)); switch (on) { case !!width: }',
    'if (!!width && height) {}',
    '(Boolean) => !Boolean(width);',
    { code: 'if (wide ? !!width : height) {}', options: logical },
    { code: 'if (!!width ?? height) {} if ((!!width, height)) {} save(!!width || 1);', options: inner },
  ],
  invalid: [
    { code: 'if ([|!!width|]) {}', output: 'if (width) {}' },
    { code: '![|Boolean(width || height)|];', output: '!(width || height);' },
    { code: 'new Boolean([|!!(step(), width)|]);', output: 'new Boolean((step(), width));' },
    { code: 'while ([|Boolean?.(width)|]) {}', output: 'while (width) {}' },
    { code: '![|Boolean()|]; [|Boolean()|] ? 1 : 2;', output: 'true; false ? 1 : 2;' },
    { code: '[|!!{ width }.width|] ? 1 : 2;', output: '({ width }.width) ? 1 : 2;' },
    { code: 'if ([|Boolean(/* px */ width)|]) {}', suggestions: ['if (width) {}'] },
    'if ([|Boolean(...sizes)|]) {} if ([|Boolean(width, step())|]) {}',
    { code: 'if ([|!!(width ?? 0)|] && height) {}', options: logical, output: 'if ((width ?? 0) && height) {}' },
    { code: 'if (wide ? 1 : height ?? [|!!width|]) {}', options: inner, output: 'if (wide ? 1 : height ?? width) {}' },
  ],
});
