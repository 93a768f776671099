const PIECE = new RegExp(
  [
    /https?:\/\/\S+/,
    /\s+/,
    /(?:>?[:;=][-'^]?[()[\]DPpOo/\\|*]+|<\/?3+)(?![\p{L}\p{N}])/u,
    /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]/u,
    /[@#$]?[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*(?:['’][\p{L}\p{M}]+)*/u,
    /\p{RI}{2}|\p{ExtPict}(?:\p{EMod}|\p{M}|\u200d\p{ExtPict})*/u,
    /[.!?]+|[^]/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** Words, links, emoticons, emoji, marks and spaces, which joined again are the text. */
export function piecesOf(text: string): string[] {
  return text.match(PIECE) ?? [];
}
