import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/click-events-have-key-events.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<div />',
    '<div onClick={undefined} />',
    '<Card onClick={open} />',
    '<a href="/" onClick={open} />',
    '<div onClick={open} onKeyUp={open} />',
    '<div onClick={open} aria-hidden />',
    '<div onClick={open} role="none" />',
  ],
  invalid: [
    '[|<a onClick={open} />|]',
    '[|<li onClick={open} aria-hidden={isHidden} />|]',
    '[|<div role="button" onClick={open} onKeyDown={null} />|]',
  ],
});
