import type { Cell } from '../../../contract/table.ts';
import type { Author, Sighting } from '../../../store/sighting.ts';
import { author } from '../../fields/builders.ts';
import { handleId } from '../../fields/ids.ts';
import { htmlTextOf } from '../../fields/values.ts';
import type { Doubt } from '../../formats/format.ts';
import { isMissing, isMissingNumber } from '../values/kinds.ts';
import { wholeNumberOf } from '../values/numbers.ts';
import { handleOf, kindNamed, ROUNDED, STATUS_URL, truthOf } from './cells.ts';
import type { IdReader } from './cells.ts';
import type { Clock } from './clock.ts';
import type { Field, Places } from './fields.ts';

/** What is the same for every row of a table. */
export interface Conventions {
  clock: Clock;
  /** Whether every retweet has the id of its original. */
  marksRetweets: boolean;
  idReaderAt(index: number): IdReader;
  text(cell: string | number): string;
}

/** The cells of one post in a row, read as what their fields hold. */
export class PostCells {
  readonly #cells: Cell[];
  readonly #places: Places;
  readonly #conventions: Conventions;
  readonly #doubts: Set<Doubt>;

  constructor(cells: Cell[], places: Places, conventions: Conventions, doubts: Set<Doubt>) {
    this.#cells = cells;
    this.#places = places;
    this.#conventions = conventions;
    this.#doubts = doubts;
  }

  readonly cell = (field: Field): Cell => {
    const place = this.#places[field];
    return place === undefined ? null : (this.#cells[place] ?? null);
  };

  /** A post may well say "NA" or "null", so only an empty cell is no text. */
  text(field: Field): string | null {
    const cell = this.cell(field);
    return cell === null || cell === '' ? null : htmlTextOf(this.#conventions.text(cell));
  }

  words(field: Field): string | null {
    const cell = this.cell(field);
    return cell === null || isMissing(cell) ? null : this.#conventions.text(cell).trim();
  }

  id(field: Field): ReturnType<IdReader> {
    const place = this.#places[field];
    return place === undefined ? null : this.#conventions.idReaderAt(place)(this.cell(field));
  }

  exactId(field: Field): string | null {
    const id = this.id(field);
    return id === ROUNDED ? null : id;
  }

  count(field: Field): number | null {
    const cell = this.cell(field);
    const count = cell === null ? null : wholeNumberOf(cell);
    if (count === null && !isMissingNumber(cell) && Number(cell) !== -1)
      this.#doubts.add('values-unread');
    return count;
  }

  flag(field: Field): boolean | null {
    const cell = this.cell(field);
    return cell === null ? null : truthOf(cell);
  }

  kind(): Sighting['kind'] {
    const flagged = (['retweet', 'reply', 'quote'] as const).find((kind) =>
      this.flag(`is_${kind}`),
    );
    return kindNamed(this.cell('kind')) ?? flagged;
  }

  time(): number | null {
    const time = this.#conventions.clock.timeIn(this.#cells, this.#places);
    if (time === undefined) this.#doubts.add('dates-unread');
    return time ?? null;
  }

  /** The handle and the id in the post's own address. */
  address(): { handle: string | null; id: string } | null {
    const found = STATUS_URL.exec(this.words('url') ?? '');
    return found && { handle: /^(i|twitter)$/.test(found[1]) ? null : found[1], id: found[2] };
  }

  /** An account with a rounded id is known by its handle, or not at all. */
  account(idField: Field, handle: string | null): Author | null {
    const id = this.exactId(idField) ?? (handle === null ? null : handleId(handle));
    return id === null ? null : author({ id, handle });
  }

  author(): Author | null {
    const handle = handleOf(this.words('author_handle')) ?? this.address()?.handle ?? null;
    const account = this.account('author_id', handle);
    const joined = { created_at: this.#places.author_created_at };
    return (
      account && {
        ...account,
        name: this.words('author_name'),
        createdAt: this.#conventions.clock.timeIn(this.#cells, joined) ?? null,
        followers: this.count('author_followers'),
        friends: this.count('author_friends'),
        listed: this.count('author_listed'),
        favourites: this.count('author_favourites'),
        statuses: this.count('author_statuses'),
        verified: this.flag('author_verified'),
        geoEnabled: this.flag('author_geo_enabled'),
        profileBackgroundTile: this.flag('author_profile_background_tile'),
        profileUseBackgroundImage: this.flag('author_profile_use_background_image'),
        defaultProfile: this.flag('author_default_profile'),
      }
    );
  }
}
