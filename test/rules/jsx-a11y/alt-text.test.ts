import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/alt-text.ts';

const settings = (given) => ({ 'jsx-a11y': { components: { Photo: 'img' }, polymorphicPropName: 'as', ...given } });

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<img alt="A bicycle" />',
    '<img ALT="" />',
    '<img alt={caption} />',
    '<img aria-labelledby={id} />',
    '<Photo />',
    '<input />',
    '<area alt={null} aria-label="Harbour" />',
    '<object title={name} />',
    '<object>A chart</object>',
    '<object aria-label="A chart" />',
    { code: '<img />', options: [{ elements: ['area'] }] },
    { code: '<><Photo as="span" /><Box as={tag} /><toString /></>', settings: settings() },
    { code: '<Box as="img" />', settings: settings({ polymorphicAllowList: ['Text'] }) },
  ],
  invalid: [
    { code: '[|<img {...props} />|]', messageId: 'missing' },
    '[|<img aria-label=" " />|]',
    { code: '[|<img alt />|]', messageId: 'noText' },
    '[|<img alt={undefined} aria-label="A bicycle" />|]',
    { code: '[|<img role="none" />|]', messageId: 'presentation' },
    '[|<input type="image" />|]',
    '[|<area alt={null} />|]',
    { code: '[|<object>|]<p aria-hidden /></object>', messageId: 'object' },
    { code: '<>[|<Photo />|][|<Send />|]</>', options: [{ img: ['Photo'], 'input[type="image"]': ['Send'] }] },
    { code: '<>[|<Photo />|][|<Box as="img" />|]</>', settings: settings() },
    { code: '[|<Text as="Photo" />|]', settings: settings({ polymorphicAllowList: ['Text'] }) },
  ],
});
