import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/img-redundant-alt.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<img />',
    '<Photo alt="photo" />',
    '<img alt="Photography club" />',
    '<img alt={`A ${photo}`} />',
    '<img alt="photo" aria-hidden />',
  ],
  invalid: [
    '[|<img alt="A Picture of us" />|]',
    '[|<img alt={`image of ${name}`} />|]',
    {
      code: '<>[|<Photo alt="Ein Bild" />|][|<img alt="猫の写真" />|]</>',
      options: [{ components: ['Photo'], words: ['Bild', '写真'] }],
    },
  ],
});
