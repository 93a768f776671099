const TRACKING =
  /^(?:utm_\w+|fbclid|gclid|dclid|msclkid|igshid|igsh|mc_cid|mc_eid|ref_src|ref_url)(?:=|$)/i;
/** Elsewhere, a parameter with so short a name may well choose the page. */
const SITE_TRACKING = new Map([
  ['twitter.com', /^[st]=/],
  ['youtube.com', /^(?:si|feature)=/],
]);
const PARTS =
  /^(?:https?:\/\/)?(?:[^/?#@\s]*@)?([^/?#:\s]+\.[^/?#:\s]+)(:\d+)?(\/[^?#]*)?(?:\?([^#]*))?(#.*)?$/i;
const NOT_WORDING =
  /(?:https?:\/\/|\bwww\.|\bpic\.twitter\.com\/)\S*|(?<![\p{L}\p{N}_])@\w+(?:[.@][\w-]+)*|[\p{P}\s]/gu;

/**
 * A link's site, and a form that is the same for all the ways to write one page. `null` for what is
 * no web address, was cut short, or only leads from a shortened post to the rest of it.
 */
export function readLink(link: string): { site: string; page: string } | null {
  const parts = PARTS.exec(link.trim());
  if (!parts || link.endsWith('…')) return null;
  const [, host = '', port = '', given = '', query = '', fragment = ''] = parts as (
    string | undefined
  )[];
  let site = host.toLowerCase().replace(/^(?:www|m|mobile)\.(?=.+\.)/, '');
  let path = given.replace(/\/$/, '');
  const parameters = query.split('&');
  if (site === 'x.com') site = 'twitter.com';
  if (site === 'youtu.be' && path) {
    parameters.push(`v=${path.slice(1)}`);
    [site, path] = ['youtube.com', '/watch'];
  }
  if (site === 'twitter.com' && path.startsWith('/i/web/status/')) return null;
  const ownTracking = SITE_TRACKING.get(site);
  const kept = parameters.filter((one) => one && !TRACKING.test(one) && !ownTracking?.test(one));
  const search = kept.length > 0 ? `?${kept.sort().join('&')}` : '';
  // Only a fragment that is a route names another page.
  const route = /^#[!/]./.test(fragment) ? fragment : '';
  return { site, page: site + port.replace(/^:(?:80|443)$/, '') + path + search + route };
}

/**
 * A text without its case, punctuation, links and mentions: a platform shortens each copy of a link
 * differently, and one message is often sent to many accounts. Empty if nothing is left.
 */
export function wordingOf(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(NOT_WORDING, ' ').replace(/ +/g, ' ').trim();
}
