import type { ExactCell } from '../../contract/table.ts';
import { LEAST_TELLING_ID } from './aliases.ts';
import type { Aliases } from './aliases.ts';
import { identityByName, isCount, LISTED, namesNodes } from './column-names.ts';
import type { Identity } from './known.ts';
import { remembering } from './remembering.ts';
import { hideInText } from './text.ts';
import { foldName } from './words.ts';

const MOMENT = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d{1,6})?Z)?$/;
const NUMERAL = /^\d{1,14}$/;
/** The labels that a network makes of a handle or an id, however short or ordinary that is. */
const NODE_LABEL = /^(Around |Post |)([^\s:]+)( \(\d+\)|: .*|)$/s;

type HideCell = (cell: ExactCell) => ExactCell;

/** How to hide the cells of a column, judged by its name and by its first values. */
export function cellHider(
  column: string,
  columns: string[],
  first: ExactCell[],
  aliases: Aliases,
): HideCell {
  const values = [...new Set(first)].filter((cell) => cell !== null).filter((cell) => cell !== '');
  const is = identityByName(column, columns);
  if (is) return (cell) => hideIdentity(cell, is, aliases);

  if (namesNodes(column, columns)) {
    const isCommunity = column === 'name';
    return (cell) => (typeof cell === 'string' ? hideNodeLabel(cell, isCommunity, aliases) : cell);
  }

  const isOfPeople = areMostlyKnown(values, aliases);
  const isOfNumerals = values.every((cell) => NUMERAL.test(String(cell)));
  const holdsCounts = isCount(column);
  const hideText = remembering((text) => hideValue(text, aliases, isOfPeople));
  return (cell) => {
    if (cell === null || cell === '') return cell;
    if (typeof cell !== 'string') {
      if (isOfPeople && isWhole(cell)) return hideIdentity(cell, 'id', aliases);
      const id = holdsCounts && cell < 1e14 ? undefined : idIn(cell, aliases);
      return id === undefined ? cell : aliases.id(id);
    }
    if (isOfPeople && NUMERAL.test(cell)) return aliases.id(cell);
    if (isOfNumerals && Number(cell) < LEAST_TELLING_ID) return cell;
    return MOMENT.test(cell) ? cell : hideText(cell);
  };
}

/** Text that may be an identifier as a whole. An ordinary word is one only `amongPeople`. */
export function hideValue(text: string, aliases: Aliases, amongPeople = false): string {
  const is = aliases.identify(text);
  if (is && (amongPeople || !isOrdinary(text, aliases))) return aliases[is](text);
  const [, before, node, after] = NODE_LABEL.exec(text) ?? ['', '', '', ''];
  const isLabel = before !== '' || after.startsWith(':');
  const nodeIs = isLabel ? aliases.identify(node) : undefined;
  if (nodeIs === undefined || nodeIs === 'name') return hideInText(text, aliases);
  return before + aliases[nodeIs](node) + hideInText(after, aliases);
}

/** A kept result may name accounts that have since left the workspace, and so are not known. */
function hideNodeLabel(label: string, isCommunity: boolean, aliases: Aliases): string {
  const [, before, node, after] = NODE_LABEL.exec(label) ?? ['', '', '', ''];
  const isAccount = /^[\w@.-]+$/.test(node) && !aliases.identify(node) && (before || !isCommunity);
  if (!isAccount) return hideValue(label, aliases, !isCommunity);
  return before + aliases.handle(node) + hideInText(after, aliases);
}

export function hideIdentity(cell: ExactCell, is: Identity, aliases: Aliases): ExactCell {
  if (cell === null || cell === '') return cell;
  if (typeof cell !== 'string') return aliases.id(idIn(cell, aliases) ?? String(cell));
  if (is === 'name' || aliases.identify(cell) === is) return aliases[is](cell);
  return cell.replace(LISTED, (one) => aliases[is](one));
}

/** The id that a number plainly is, or has been rounded from. */
function idIn(cell: number | bigint, { known }: Aliases): string | undefined {
  if (!isWhole(cell) || cell < LEAST_TELLING_ID) return undefined;
  if (typeof cell === 'number' && !Number.isSafeInteger(cell)) return known.idRoundedTo(cell);
  return known.isId(String(cell)) ? String(cell) : undefined;
}

/** Small numbers alone prove nothing: they are counts as often as ids. */
function areMostlyKnown(values: (string | number | bigint)[], aliases: Aliases): boolean {
  const known = values.filter((cell) => aliases.identify(String(cell)) !== undefined);
  const isTelling = (cell: (typeof values)[number]) =>
    typeof cell === 'string' ? !isOrdinary(cell, aliases) : cell >= LEAST_TELLING_ID;
  return 2 * known.length > values.length && known.some(isTelling);
}

function isOrdinary(text: string, { known }: Aliases): boolean {
  return !text.startsWith('@') && known.isOrdinary(foldName(text));
}

function isWhole(cell: number | bigint): boolean {
  return typeof cell === 'bigint' || Number.isInteger(cell);
}
