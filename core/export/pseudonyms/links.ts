import type { Aliases } from './aliases.ts';

const hosts = (list: string) => list.trim().replaceAll('.', '\\.').split(/\s+/).join('|');

const TWITTER = hosts('twitter.com x.com fxtwitter.com vxtwitter.com fixupx.com nitter.net');
/** Short links lead back to the post, and the rest to a person's own page or pictures. */
const OPAQUE = hosts(`
  t.co pic.twitter.com pic.x.com twimg.com cdn.bsky.app bit.ly buff.ly dlvr.it fb.me goo.gl ift.tt
  lnkd.in ow.ly tinyurl.com trib.al wp.me 4sq.com swarmapp.com ask.fm curiouscat.me facebook.com
  flickr.com github.com instagr.am instagram.com ko-fi.com linkedin.com linktr.ee patreon.com
  paypal.me periscope.tv pinterest.com pscp.tv reddit.com snapchat.com soundcloud.com t.me
  threads.com threads.net tiktok.com twitch.tv twitpic.com vine.co vk.com wa.me weibo.com youtu.be
  youtube.com`);
const [IS_TWITTER, IS_OPAQUE] = [TWITTER, OPAQUE].map((all) => new RegExp(`(?:^|\\.)(?:${all})$`));
const TWITTER_PATHS = /^(?:i|web|status|statuses|photo|video|user|intent|search|hashtag|home|#!|)$/;
const SHORT_LINK = /^[\w-]{1,6}\.(?:[a-z]{2}|example)\/(?=[a-z]*[A-Z\d])[A-Za-z\d]{4,12}$/;

/** Closing punctuation is the sentence's. */
const TAIL = String.raw`[^\s<>"]*[^\s<>".,;:!?)\]'…]`;
export const LINK = String.raw`https?:\\?\/\\?\/${TAIL}|(?<![\w.@-])(?:[\w-]{1,20}\.)?(?:${TWITTER}|${OPAQUE}|bsky\.app)\/${TAIL}`;

/** Keeps a link's site and shape, and hides whom or which post it leads to. */
export function hideLink(link: string, aliases: Aliases, hideText: (text: string) => string) {
  // JSON may have its slashes escaped.
  const [, scheme = '', host, rest] =
    /^(https?:\/\/)?([^/?#]*)(.*)$/is.exec(link.replaceAll('\\/', '/')) ?? [];
  const site = host.toLowerCase();
  const [, path, query] = /^((?:\/#!)?[^?#]*)(.*)$/s.exec(rest) ?? [];
  const segments = path.split('/').map(decoded);

  if (IS_OPAQUE.test(site) || SHORT_LINK.test(site + rest)) {
    const shownHost = IS_OPAQUE.test(site) ? host : hideText(host);
    return rest.length > 1 ? `${scheme}${shownHost}/${aliases.link(site + rest)}` : link;
  }
  if (IS_TWITTER.test(site)) {
    const asked = query === '' ? '' : `?${aliases.link(query)}`;
    return scheme + host + twitterPath(segments, aliases, hideText).join('/') + asked;
  }
  if (site === 'bsky.app') return scheme + host + blueskyPath(segments, aliases).join('/');

  const account = segments.findIndex((one, at) => /^@./.test(one) || segments[at - 1] === 'users');
  if (account > 0) {
    const hidden = profilePath(segments, account, site, aliases);
    return scheme + hideText(host) + hidden.join('/');
  }
  const [plain, hidden] = [decoded(rest), hideText(decoded(rest))];
  const shownRest = hidden === plain ? rest : hidden.replace(/[\s<>"]/g, encodeURIComponent);
  return scheme + hideText(host) + shownRest;
}

function twitterPath(segments: string[], aliases: Aliases, hideText: (text: string) => string) {
  return segments.map((segment, at) => {
    const before = at === 0 ? '' : segments[at - 1];
    if (TWITTER_PATHS.test(segment) || /^(photo|video)$/.test(before)) {
      return /^\d?$|^[a-z#!]+$/.test(segment) ? segment : aliases.link(segment);
    }
    if (before === 'hashtag') return encodeURIComponent(hideText(segment));
    if (before === '' || before === '#!') return aliases.handle(segment);
    return /^\d+$/.test(segment) ? aliases.id(segment) : aliases.link(segment);
  });
}

/** /profile/ACCOUNT/post/KEY, where the post's id is at://DID/app.bsky.feed.post/KEY. */
function blueskyPath(segments: string[], aliases: Aliases): string[] {
  const account = segments.at(2) ?? '';
  const did = aliases.known.dids.get(account.toLowerCase()) ?? account;
  return segments.map((segment, at) => {
    if (/^(?:profile|post|)$/.test(segment)) return segment;
    if (at === 2) return aliases.handle(segment);
    return aliases.id(`at://${did}/app.bsky.feed.post/${segment}`);
  });
}

/** /@NAME/ID and /users/NAME/statuses/ID, as Mastodon and others have them. */
function profilePath(segments: string[], account: number, site: string, aliases: Aliases) {
  return segments.map((segment, at) => {
    if (at < account || /^(?:statuses|)$/.test(segment)) return segment;
    if (at > account) return aliases.id(segment);
    const isRemote = aliases.known.handle(`${segment.replace('@', '')}@${site}`.toLowerCase());
    return aliases.handle(isRemote ? `${segment}@${site}` : segment);
  });
}

function decoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (bytes) =>
    Buffer.from(bytes.replaceAll('%', ''), 'hex').toString(),
  );
}
