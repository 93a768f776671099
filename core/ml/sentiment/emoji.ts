/** Only those whose mood is plain. Tears of joy, for one, are as often scorn as delight. */
const EMOTICONS = {
  ':)': '🙂😊☺😌😇🤗😋😎👍👌👏🙌🎉🎊🥳💪✨',
  ':D': '😀😃😄😁😆🤩😺😸',
  ';)': '😉😜😝😛',
  '<3': '❤♥💕💖💗💓💞💘💝💙💚💛💜🧡🤍😍🥰😘😚😻🫶',
  ':(': '🙁☹😞😔😟😕😣😖😫😩😓😰😨👎🤢🤮',
  ":'(": '😢😭😥😿',
  '>:(': '😠😡🤬😤👿🖕💩',
  ':/': '🙄😒😑🤦',
  '</3': '💔',
};

const emoticonOf = new Map(
  Object.entries(EMOTICONS).flatMap(([emoticon, all]) =>
    Array.from(all, (emoji) => [emoji, emoticon] as const),
  ),
);
const EMOJI = /(\p{ExtPict})(?:\p{EMod}|\ufe0f|\u200d\p{ExtPict})*/gu;

/** The lexicon and most labelled sets are older than emoji, but they know emoticons. */
export function withEmoticons(text: string): string {
  return text.replace(EMOJI, (whole, first: string) => ` ${whole} ${emoticonOf.get(first) ?? ''} `);
}
