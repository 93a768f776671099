import { countCodePoints } from '../code-points.ts';
import type { Original, Part } from '../model.ts';
import { snowflake } from '../snowflake.ts';
import { SECOND } from '../timeline.ts';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/**
 * A text under the name `key`, with its entities, as JSON members. As on Twitter, indices count
 * code points of the escaped text, and only `extended_entities` lists photos after the first.
 */
export function textMembers(key: string, parts: readonly Part[], owner: Original): string {
  let text = '';
  let end = 0;
  let hashtags = '';
  let mentions = '';
  let urls = '';
  let photos: string[] = [];

  for (const part of parts) {
    const escaped = part.kind === 'words' ? escapeHtml(part.text) : part.text;
    const start = end;
    text += escaped;
    end += countCodePoints(escaped);
    if (part.kind === 'words') continue;

    const indices = `"indices":[${start},${end}]`;
    if (part.kind === 'mention') {
      const { id, handle, name } = part.profile;
      const who = `"screen_name":"${handle}","name":"${name}","id":${id},"id_str":"${id}"`;
      mentions = append(mentions, `{${who},${indices}}`);
    } else if (part.kind === 'link') {
      urls = append(urls, `{${addresses(part.text, part.target)},${indices}}`);
    } else if (part.kind === 'photos') {
      photos = photoEntities(part.text, part.count, indices, owner);
    } else {
      hashtags = append(hashtags, `{"text":"${part.text.slice(1)}",${indices}}`);
    }
  }

  const members =
    `"${key}":${JSON.stringify(text)},"entities":{"hashtags":[${hashtags}],"symbols":[],` +
    `"user_mentions":[${mentions}],"urls":[${urls}]`;
  if (photos.length === 0) return `${members}}`;
  return `${members},"media":[${photos[0]}]},"extended_entities":{"media":[${photos.join()}]}`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (character) => ESCAPES[character]);
}

function append(list: string, item: string): string {
  return list === '' ? item : `${list},${item}`;
}

function addresses(short: string, target: string): string {
  const bare = target.slice('https://'.length);
  const display = bare.length > 27 ? `${bare.slice(0, 26)}…` : bare;
  return `"url":"${short}","expanded_url":"${target}","display_url":"${display}"`;
}

function photoEntities(short: string, count: number, indices: string, owner: Original): string[] {
  const page = `https://social.example/${owner.author.profile.handle}/status/${owner.id}/photo/1`;
  const photos = [];
  for (let photo = 0; photo < count; photo++) {
    const id = snowflake(owner.time - (count - photo) * SECOND, Number(owner.id.slice(-6)));
    photos.push(
      `{"id":${id},"id_str":"${id}",${indices},"type":"photo",` +
        `"media_url_https":"https://photos.example.net/${id}.jpg",${addresses(short, page)}}`,
    );
  }
  return photos;
}
