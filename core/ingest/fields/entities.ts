import { entitiesIn } from '../../contract/text-entities.ts';
import type { Entities } from '../../store/sighting.ts';

/** For a record that lists no entities. */
export function entitiesInText(text: string): Entities {
  const { hashtags, mentions, links } = entitiesIn(text);
  return {
    hashtags,
    links,
    mentions: mentions.map((handle) => ({ userId: null, handle })),
    media: 0,
  };
}
