import type { Random } from '../ml/random.ts';
import { pick, shuffled } from './draws.ts';

// Words have at most six letters, so two of them, a joint and two digits fit a handle's fifteen.
const FIRST_WORDS = `
  amber ashen autumn azure balmy bonny breezy bright brisk calm cedar chalky cloudy cobalt copper
  coral cosy dapper dewy drowsy dusky early foggy frosty gentle gilded golden hazy honey humble
  indigo inky jaunty jolly lilac linen lively lunar maple mellow merry minty misty mossy nimble
  oaken ochre plucky quiet rainy russet rustic salty sandy silver sleepy snowy sunny tawny tidal
  velvet wintry woolly zesty`
  .trim()
  .split(/\s+/);

const SECOND_WORDS = `
  acorn anchor aspen badger beacon beetle birch brook button cairn canoe clover comet cove crane
  dune egret ember fable fern fiddle finch fox gannet gull hare heron kelp kettle kite lark limpet
  linnet marten meadow minnow moth newt otter owl pebble pine pipit plover plum quill quince raven
  reed rook sail seal shell shrew skiff sorrel sprig stoat teapot tern thrush vole walnut willow`
  .trim()
  .split(/\s+/);

const capitalised = (word: string) => word[0].toUpperCase() + word.slice(1);

/** Names accounts by their number. No two numbers get the same handle, in any case of letters. */
export function accountNamer(random: Random): (index: number) => { handle: string; name: string } {
  const pairs = shuffled(
    random,
    FIRST_WORDS.flatMap((first) => SECOND_WORDS.map((second) => [first, second])),
  );
  return (index) => {
    const words = pairs[index % pairs.length];
    const titles = words.map(capitalised);
    const stem = pick(random, [words.join('_'), words.join(''), titles.join('')]);
    const lap = Math.floor(index / pairs.length);
    return { handle: lap === 0 ? stem : `${stem}${lap}`, name: titles.join(' ') };
  };
}
