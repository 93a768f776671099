// Closing punctuation is the sentence's, but for a bracket that the address itself opened.
const LINK = /https?:\/\/[^\s<>"]*(?:[^\s<>".,;:!?)\]'…]|(?<=\([^\s()]{0,200})\))/giu;
const HASHTAG = /(?<![\p{L}\p{M}\p{N}_&])[#＃]([\p{L}\p{M}\p{N}_\u200c\u200d]+)/gu;
const MENTION = /(?<![\w@])[@＠](\w{1,20})(?![\w@])/g;

/** Folds case as Unicode does, so that #Straße and #STRASSE are one tag, and drops repeats. */
export function foldHashtags(tags: string[]): string[] {
  // A letter at a time, or a final sigma would differ. The dotless ı is not a case of i.
  const fold = (tag: string) =>
    tag
      .toLowerCase()
      .replace(/[^ -~ı]/gu, (letter) => letter.toUpperCase().toLowerCase())
      .normalize('NFC');
  return tags.length === 0 ? tags : [...new Set(tags.map(fold))];
}

/** The hashtags, mentioned handles and links written in a text, in any script. */
export function entitiesIn(text: string) {
  const prose = text.replace(LINK, ' ');
  const tags = Array.from(prose.matchAll(HASHTAG), ([, tag]) => tag);
  return {
    hashtags: foldHashtags(tags.filter((tag) => /\p{L}/u.test(tag))),
    mentions: Array.from(prose.matchAll(MENTION), ([, handle]) => handle),
    links: Array.from(text.match(LINK) ?? []),
  };
}
