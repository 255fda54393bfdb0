import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-unknown-property/index.ts';

const renamed = (name, spelling, rest = {}) => ({
  code: `<svg [|${name}="a"|] />;`,
  suggestions: [`<svg ${spelling}="a" />;`],
  ...rest,
});

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<p className="a" onClickCapture={go} onLoadCapture={go} onScrollEnd={go} aria-label="a" data-rowId="1" />;',
    '<video muted playsInline onEnded={go} />; <path strokeWidth="1" fill="red" />; <link precedence="low" />;',
    '<Card class="a" />; <my-card class="a" />; <ui.card class="a" />; <p is="my-card" class="a" />; <fbt desc="a" />;',
    { code: '<p css={style} />;', options: [{ ignore: ['css'] }] },
    { code: '<p data-row="1" />;', options: [{ requireDataLowercase: true }] },
    { code: '<iframe allowTransparency />;', settings: { react: { version: '16.0' } } },
  ],
  invalid: [
    renamed('class', 'className'),
    renamed('tabindex', 'tabIndex'),
    renamed('stroke-width', 'strokeWidth'),
    renamed('xlink:href', 'xlinkHref'),
    renamed('ariaLabel', 'aria-label'),
    renamed('PopoverTarget', 'popoverTarget'),
    renamed('data-rowId', 'data-rowid', { options: [{ requireDataLowercase: true }], messageId: 'dataCase' }),
    { code: '<p [|isOpen|] [|aria-lable="a"|] [|data-xml-a|] [|allowTransparency|] />;', messageId: 'unknown' },
    { code: '<link [|precedence="low"|] />;', settings: { react: { version: '18.3' } } },
    { code: '<p [|download|] />;', message: 'use one of: a, area.' },
  ],
});
