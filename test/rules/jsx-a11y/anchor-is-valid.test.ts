import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/anchor-is-valid.ts';

const router = [{ components: ['Link'], specialLink: ['to'] }];

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<a href="#top" />',
    '<a href={url} onClick={track} />',
    '<a href={`#${id}`} />',
    '<a {...props} />',
    '<Link />',
    { code: '<Link to="/" />', options: router },
    { code: '<><a /><a href="#" /></>', options: [{ aspects: ['preferButton'] }] },
  ],
  invalid: [
    { code: '[|<a href={null} />|]', messageId: 'noHref' },
    { code: '[|<a href="" {...props} />|]', messageId: 'invalidHref' },
    '[|<a href={`javascript:${code}`} />|]',
    { code: '[|<a href="#" onClick={save} />|]', messageId: 'preferButton' },
    { code: '[|<a onClick={save} />|]', options: [{ aspects: ['noHref'] }], messageId: 'noHref' },
    { code: '[|<Link to="#" />|]', options: router },
  ],
});
