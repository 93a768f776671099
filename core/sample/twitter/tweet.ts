import type { Original, Post, Profile, Retweet } from '../model.ts';
import { twitterDate } from './date.ts';
import { textMembers } from './entities.ts';
import { isLong, previewParts, retweetParts } from './shorten.ts';
import { authorMembers } from './user.ts';

const NOT_A_REPLY =
  '"in_reply_to_status_id":null,"in_reply_to_status_id_str":null,"in_reply_to_user_id":null,' +
  '"in_reply_to_user_id_str":null,"in_reply_to_screen_name":null';

/**
 * Encodes posts as API v1.1 JSON. It builds the text itself because `JSON.stringify` cannot write
 * a 64-bit id as a bare number, and because most of a retweet has been encoded before.
 */
export function tweetEncoder(): (post: Post) => string {
  const authors = new Map<Profile, string>();
  const retweetEndings = new WeakMap<Original, string>();

  function opening({ id, time, author: { profile } }: Post): string {
    let author = authors.get(profile);
    if (author === undefined) authors.set(profile, (author = authorMembers(profile)));
    return `{"created_at":"${twitterDate(time)}","id":${id},"id_str":"${id}",${author}`;
  }

  function encodeOriginal(post: Original): string {
    const quoted = post.quoted ? `,"quoted_status":${encodeOriginal(post.quoted)}` : '';
    return (
      `${opening(post)},${bodyMembers(post)},${replyMembers(post)},${quoteMembers(post)}${quoted},` +
      `"quote_count":${post.quotes},"reply_count":${post.replies},` +
      `"retweet_count":${post.retweets},"favorite_count":${post.likes},"lang":"${post.topic.lang}"}`
    );
  }

  function encodeRetweet(post: Retweet): string {
    const { original } = post;
    let ending = retweetEndings.get(original);
    if (ending === undefined) {
      ending = [
        textMembers('text', retweetParts(original), original),
        '"truncated":false',
        NOT_A_REPLY,
        `"retweeted_status":${encodeOriginal(original)}`,
        quoteMembers(original),
        `"quote_count":0,"reply_count":0,"retweet_count":${original.retweets},"favorite_count":0`,
        `"lang":"${original.topic.lang}"}`,
      ].join();
      retweetEndings.set(original, ending);
    }
    return `${opening(post)},${ending}`;
  }

  return (post) => (post.kind === 'retweet' ? encodeRetweet(post) : encodeOriginal(post));
}

function bodyMembers(post: Original): string {
  if (!isLong(post.parts)) return `${textMembers('text', post.parts, post)},"truncated":false`;
  const preview = textMembers('text', previewParts(post), post);
  const whole = textMembers('full_text', post.parts, post);
  return `${preview},"truncated":true,"extended_tweet":{${whole}}`;
}

function replyMembers({ replyTo }: Original): string {
  if (!replyTo) return NOT_A_REPLY;
  const { id, handle } = replyTo.author.profile;
  return (
    `"in_reply_to_status_id":${replyTo.id},"in_reply_to_status_id_str":"${replyTo.id}",` +
    `"in_reply_to_user_id":${id},"in_reply_to_user_id_str":"${id}",` +
    `"in_reply_to_screen_name":"${handle}"`
  );
}

function quoteMembers({ quoted }: Original): string {
  if (!quoted) return '"is_quote_status":false';
  const { id } = quoted;
  return `"is_quote_status":true,"quoted_status_id":${id},"quoted_status_id_str":"${id}"`;
}
