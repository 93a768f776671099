import type { Aliases } from './aliases.ts';
import { identityInFile } from './column-names.ts';
import { hideLink, LINK } from './links.ts';
import { hideInProse } from './prose.ts';

const DOMAIN = String.raw`(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}(?![a-z\d])`;
/** Whatever its own form shows to be an identifier, known to the workspace or not. */
const MARKED = new RegExp(
  [
    `(?<link>${LINK})`,
    String.raw`(?<id>at:\/\/[\w:.%/~-]*\w|\bdid:[a-z]+:[\w:.%-]*\w|\bgenerated:[\da-f]{32}|\b\d\.\d{10,}e\+?1[4-8]\b)`,
    String.raw`(?<address>(?<![\w.+-])[@＠]?\w[\w.+-]{0,63}@${DOMAIN})`,
    String.raw`(?<mention>(?:(?<!\w)|(?<=\bRT))[@＠](?:${DOMAIN}|\w+|[\p{L}\p{M}\p{N}_]+))`,
    // A field of JSON, or of a dictionary as Python prints it.
    String.raw`(?<field>["'](?<key>\w{2,40})["']\s?:\s?)(?<value>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\d+)`,
  ].join('|'),
  'giu',
);
const MAY_BE_MARKED = /[@＠/:]|\de/i;
/** A link may hold another, but not without end. */
const DEEPEST = 4;

/** Replaces the ids, handles and names in any text, and leaves the rest as it is. */
export function hideInText(text: string, aliases: Aliases, depth = 0): string {
  if (!MAY_BE_MARKED.test(text)) return hideInProse(text, aliases);
  if (depth > DEEPEST) return aliases.link(text);
  const inner = (part: string) => hideInText(part, aliases, depth + 1);
  let [hidden, done] = ['', 0];
  for (const match of text.matchAll(MARKED)) {
    const found: Record<string, string | undefined> = match.groups ?? {};
    hidden += hideInProse(text.slice(done, match.index), aliases);
    done = match.index + match[0].length;
    if (found.link) hidden += hideLink(found.link, aliases, inner);
    else if (found.id) hidden += aliases.id(found.id);
    else if (found.address) hidden += aliases.handle(found.address);
    else if (found.mention) hidden += hideMention(found.mention, aliases);
    else hidden += (found.field ?? '') + hideField(found.key, found.value, aliases, inner);
  }
  return hidden + hideInProse(text.slice(done), aliases);
}

/** "@ann.lee" is one handle on Bluesky, and on Twitter a handle with no space after its sentence. */
function hideMention(mention: string, aliases: Aliases): string {
  const { known } = aliases;
  const [, first, rest] = /^(.\w*)(.*)$/u.exec(mention) ?? [];
  const isFirstAlone =
    known.handle(mention.slice(1).toLowerCase()) === undefined &&
    known.handle(first.slice(1).toLowerCase()) !== undefined;
  return isFirstAlone
    ? aliases.handle(first) + hideInProse(rest, aliases)
    : aliases.handle(mention);
}

function hideField(key = '', value = '', aliases: Aliases, inner: (text: string) => string) {
  const quote = /^["']/.exec(value)?.[0];
  const bare = quote ? value.slice(1, -1) : value;
  const is = bare === '' ? undefined : identityInFile(key);
  const hidden = is ? aliases[is](bare) : inner(bare);
  return hidden === bare ? value : `${quote ?? '"'}${hidden}${quote ?? '"'}`;
}
