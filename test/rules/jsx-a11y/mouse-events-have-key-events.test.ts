import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/mouse-events-have-key-events.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<div onMouseOver={show} onFocus={show} onMouseOut={hide} onBlur={hide} />',
    '<Card onMouseOver={show} />',
    '<div onMouseEnter={show} xlink:href="a" {...props} />',
  ],
  invalid: [
    '<div [|onMouseOver={show}|] [|onMouseOut={hide}|] onBlur={undefined} />',
    {
      code: '<div [|onPointerEnter={show}|] onMouseOut={hide} />',
      options: [{ hoverInHandlers: ['onPointerEnter'], hoverOutHandlers: [] }],
    },
  ],
});
