import { describe, expect, it } from 'vitest';
import { additionalHooksOf } from '../../../rules/react-hooks/shared/calls.ts';
import booleanValue from '../../../rules/react/jsx-boolean-value.ts';
import { isReactAtLeast, urlAttributesOf } from '../../../rules/react/shared/settings.ts';

describe('the settings of the React rules', () => {
  it.each([
    ['16.9', true],
    ['16.10.0', true],
    ['>=17', true],
    ['latest', true],
    ['16', false],
    ['0.20.1', false],
  ])('compare version %s with 16.9 by its numbers', (version, isAtLeast) => {
    expect(isReactAtLeast('16.9', { react: { version } })).toBe(isAtLeast);
  });

  it('are named when they are wrong', () => {
    expect(() => isReactAtLeast('16', { react: { version: 'newest' } })).toThrow('react.version is "newest"');
    expect(() => isReactAtLeast('16', { react: { version: true } })).toThrow('react.version must be a string');
    expect(() => urlAttributesOf('link', { linkComponents: [{ to: 'url' }] })).toThrow('linkComponents');
    expect(() => additionalHooksOf(undefined, { 'react-hooks': { additionalEffectHooks: [] } })).toThrow(
      'additionalEffectHooks',
    );
  });

  it('refuse exceptions that are of the style itself', () => {
    expect(booleanValue.checkOptions(['never', { never: ['open'] }])).toContain('cannot also list exceptions');
  });
});
