import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/no-noninteractive-element-interactions.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<li />',
    '<div onClick={open} />',
    '<header onClick={open} />',
    '<section onClick={open} />',
    '<Row role="listitem" onClick={open} />',
    '<button role="note" onClick={open} />',
    ...['role="option"', 'role="toolbar"', 'role="none"', 'aria-hidden', 'contentEditable="true"'].map(
      (attribute) => `<li onClick={open} ${attribute} />`,
    ),
    { code: '<img onLoad={show} />', options: [{ img: ['onLoad'] }] },
    { code: '<li onFocus={open} />', options: [{ handlers: ['onClick'] }] },
  ],
  invalid: [
    '[|<img onLoad={show} />|]',
    '[|<label onClick={open} />|]',
    '[|<progress onClick={open} />|]',
    '[|<iframe onBlur={hide} />|]',
    '[|<section aria-label="Orders" onClick={open} />|]',
    '[|<div role="dialog" onKeyDown={close} />|]',
    { code: '[|<img onLoad={show} onClick={open} />|]', options: [{ img: ['onLoad'] }], message: '`onClick`' },
  ],
});
