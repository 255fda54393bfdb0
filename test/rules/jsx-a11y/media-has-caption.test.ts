import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/media-has-caption.ts';

const options = [{ audio: ['Sound'], video: ['Film'], track: ['Text'] }];

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<Film />',
    '<video muted />',
    '<audio>Old browser <track kind="Captions" /></audio>',
    '<video><track kind={kind} /></video>',
    { code: '<Film><Text kind="captions" /></Film>', options },
  ],
  invalid: [
    '[|<video muted={isMuted} />|]',
    '[|<audio>|]<source kind="captions" /><track kind="chapters" /><track /></audio>',
    { code: '<>[|<Sound />|][|<Film />|]</>', options },
  ],
});
