import { RoostError } from '../../contract/errors.ts';

/** Turns a reading of a wall clock, counted as if it were UTC, into seconds since 1970. */
export type Zone = (wallSeconds: number) => number;

const HOUR = 3600;
const DAY = 24 * HOUR;

const NAMES_BY_HOURS: [number, string][] = [
  [-10, 'HST'],
  [-9, 'AKST'],
  [-8, 'PST AKDT PACIFICSTANDARDTIME'],
  [-7, 'PDT MST PACIFICDAYLIGHTTIME MOUNTAINSTANDARDTIME'],
  [-6, 'MDT CST MOUNTAINDAYLIGHTTIME CENTRALSTANDARDTIME'],
  [-5, 'CDT EST CENTRALDAYLIGHTTIME EASTERNSTANDARDTIME'],
  [-4, 'EDT AST EASTERNDAYLIGHTTIME'],
  [-3.5, 'NST'],
  [-3, 'ADT BRT ART'],
  [-2.5, 'NDT'],
  [-2, 'BRST'],
  [0, 'Z UT UTC GMT WET COORDINATEDUNIVERSALTIME GMTSTANDARDTIME'],
  [1, 'BST CET MEZ WEST WAT GMTDAYLIGHTTIME GMTSUMMERTIME'],
  [2, 'CEST MESZ EET SAST CAT'],
  [3, 'EEST MSK EAT IDT TRT'],
  [5, 'PKT'],
  [5.5, 'IST INDIASTANDARDTIME'],
  [7, 'WIB ICT'],
  [8, 'HKT SGT AWST PHT MYT WITA CHINASTANDARDTIME'],
  [9, 'JST KST'],
  [9.5, 'ACST'],
  [10, 'AEST'],
  [10.5, 'ACDT'],
  [11, 'AEDT'],
  [12, 'NZST'],
  [13, 'NZDT'],
];

const OFFSETS = new Map(
  NAMES_BY_HOURS.flatMap(([hours, names]) => names.split(' ').map((name) => [name, hours * HOUR])),
);

/** Each also names a zone in China, Ireland or Israel, or Arabia. */
const SHARED_NAMES = /^(CST|IST|AST)$/i;
const OFFSET = /^(?:UTC|GMT)? ?([+−-])(\d\d?)(?::?(\d\d))?$/i;
const REGION = /^[a-z]+(\/[\w+-]+){1,2}$/i;

const regions = new Map<string, Zone>();

/** An offset such as +02:00, an abbreviation such as PDT, or an IANA name. */
export function zoneOf(name: string): Zone | null {
  const signed = OFFSET.exec(name);
  if (signed) {
    const [, sign, hours, minutes = '0'] = signed;
    if (+hours > 14 || +minutes > 59) return null;
    return (wall) => wall - (sign === '+' ? 1 : -1) * (+hours * HOUR + +minutes * 60);
  }
  const offset = OFFSETS.get(name.toUpperCase().replaceAll(' ', ''));
  if (offset !== undefined) return (wall) => wall - offset;
  return REGION.test(name) ? regionOf(name) : null;
}

export function isSharedZoneName(name: string): boolean {
  return SHARED_NAMES.test(name);
}

/** The zone that a user asked for. */
export function chosenZone(name: string): Zone {
  const zone = zoneOf(name.trim()) ?? regionOf(name.trim());
  if (zone) return zone;
  const hint = 'Give a name such as Europe/Paris, or an offset such as +02:00.';
  throw new RoostError('usage', `There is no time zone called "${name}".`, hint);
}

function regionOf(name: string): Zone | null {
  const key = name.toLowerCase();
  try {
    const zone = regions.get(key) ?? withDaylightSaving(name);
    regions.set(key, zone);
    return zone;
  } catch {
    return null;
  }
}

function withDaylightSaving(timeZone: string): Zone {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (seconds: number) => {
    const [, sign, hours, minutes] =
      /GMT(.)(\d\d):(\d\d)/.exec(format.format(seconds * 1000)) ?? [];
    return sign ? (sign === '+' ? 1 : -1) * (+hours * HOUR + +minutes * 60) : 0;
  };
  // Intl is slow, and on most days the offset never changes.
  const aroundDay = new Map<number, [number, number]>();
  return (wall) => {
    const day = Math.floor(wall / DAY);
    const offsets = aroundDay.get(day) ?? [offsetAt((day - 1) * DAY), offsetAt((day + 2) * DAY)];
    aroundDay.set(day, offsets);
    const [before, after] = offsets;
    // An hour that comes twice is taken the first time, and one that is left out by the old offset.
    const isAfter =
      before !== after && offsetAt(wall - before) !== before && offsetAt(wall - after) === after;
    return wall - (isAfter ? after : before);
  };
}
