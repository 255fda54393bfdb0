import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/no-static-element-interactions.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<div onScroll={load} />',
    '<div onClick={null} />',
    '<Card onClick={open} />',
    '<li onClick={open} />',
    '<a href="/" onClick={open} />',
    '<div role="none" onClick={open} />',
    '<div aria-hidden onClick={open} />',
    { code: '<div role={role} onClick={open} onFocus={open} />', options: [{ allowExpressionValues: true }] },
    { code: '<div onFocus={open} />', options: [{ handlers: ['onClick'] }] },
  ],
  invalid: [
    { code: '[|<span onMouseEnter={show} />|]', message: '`onMouseEnter`' },
    '[|<a onClick={open} />|]',
    '[|<div role={role} onClick={open} />|]',
    { code: '[|<div role="clicker" onClick={open} />|]', options: [{ allowExpressionValues: true }] },
  ],
});
