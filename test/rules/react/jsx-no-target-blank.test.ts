import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/jsx-no-target-blank.ts';

const link = (rest) => `<a href={url} target="_blank"${rest} />`;
const mended = (before, after, rest = {}) => ({
  code: `[|${link(before)}|];`,
  suggestions: [`${link(after)};`],
  ...rest,
});
const spreads = [{ warnOnSpreadAttributes: true }];

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    link(' rel="nofollow NoReferrer"'),
    link(' rel={`noreferrer ${more}`}'),
    '<a href="/help" target="_blank" />; <a href={url} />; <a target="_blank" />; <a {...rest} />; <form action={url} target="_blank" />;',
    "<a href={url} target={isNew ? '_blank' : undefined} rel={isNew ? 'noreferrer' : undefined} />;",
    { code: link(' rel="noopener"'), options: [{ allowReferrer: true }] },
    { code: link(''), options: [{ enforceDynamicLinks: 'never' }] },
    { code: link(''), options: [{ links: false }] },
    { code: '<a {...rest} rel="noreferrer" />; <a {...rest} href="/help" />;', options: spreads },
  ],
  invalid: [
    mended('', ' rel="noreferrer"'),
    mended(' rel', ' rel="noreferrer"'),
    mended(' rel="nofollow"', ' rel="nofollow noreferrer"'),
    mended(' rel={null}', ' rel="noreferrer"'),
    mended('', ' rel="noopener"', { options: [{ allowReferrer: true }] }),
    `[|${link(' rel={rel}')}|];`,
    "[|<a href=\"//example.com\" target={isNew ? '_blank' : ''} rel={isSafe ? 'noreferrer' : ''} />|];",
    { code: `[|${link(' rel="noreferrer" {...rest}')}|];`, options: spreads },
    { code: '[|<a {...rest} />|];', options: spreads, suggestions: ['<a {...rest} rel="noreferrer" />;'] },
    {
      code: '[|<Link to={url} target="_blank" rel={rel} />|];',
      settings: { linkComponents: { name: 'Link', linkAttribute: ['href', 'to'] } },
    },
    {
      code: '[|<Form url={url} target="_blank" rel={rel} />|];',
      options: [{ forms: true }],
      settings: { formComponents: [{ name: 'Form', formAttribute: 'url' }] },
    },
  ],
});
