import { entitiesIn } from '../../contract/text-entities.ts';
import type { Content } from '../../store/sighting.ts';

/** For a record that lists no entities. `whole` is false if the text is known to be cut short. */
export function contentFromText(text: string | null, whole = true): Content {
  const { hashtags, mentions, links } = entitiesIn(text ?? '');
  return {
    text,
    whole,
    hashtags,
    mentions: mentions.map((handle) => ({ userId: null, handle })),
    links,
    media: 0,
  };
}
