import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { childrenOf } from './shared/content.ts';
import { onElement, UNKNOWN, type Element } from './shared/element.ts';
import { names } from './shared/options.ts';

function mayBeCaptions(track: Element): boolean {
  return track.value('kind') === UNKNOWN || track.string('kind')?.toLowerCase() === 'captions';
}

export default defineRule({
  name: 'jsx-a11y/media-has-caption',
  summary: 'Finds audio and video that have no captions.',
  why: 'People who cannot hear the sound need it as text. Muted media need none.',
  examples: {
    bad: [jsx('<video src={talk} />;')],
    good: [jsx('<video src={talk}><track kind="captions" src={text} /></video>;'), jsx('<video src={loop} muted />;')],
  },
  presets: { 'jsx-a11y': true },
  options: [
    option.object({
      audio: names('Components to check as `audio`.'),
      video: names('Components to check as `video`.'),
      track: names('Components that render a `track`.'),
    }),
  ],
  messages: { missing: '`<{{tag}}>` has no captions. Add a `<track kind="captions">`.' },
  visit({ settings, options: [{ audio, video, track }], report }) {
    const media = ['audio', 'video', ...audio, ...video];
    return onElement(settings, (element) => {
      if (!media.includes(element.tag) || element.isTrue('muted')) return;
      const children = childrenOf(element).flatMap((node) => (node.type === 'JSXElement' ? element.child(node) : []));
      if (children.some((child) => (child.tag === 'track' || track.includes(child.tag)) && mayBeCaptions(child)))
        return;
      report({ node: element.node, messageId: 'missing', data: { tag: element.tag } });
    });
  },
});
