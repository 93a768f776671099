import { Growing } from '../../ml/features/growing.ts';
import type { Tokens } from '../../ml/pipeline/frame.ts';

/** Gathers what each user did. Users and terms end in order as text, whatever order they came in. */
export class DocumentBuilder {
  readonly #users = new Numbering();
  readonly #terms = new Numbering();

  add(user: string, term: string): void {
    this.#users.push(user);
    this.#terms.push(term);
  }

  finish(): { users: string[]; documents: Tokens } {
    const { texts: users, places: owners } = this.#users.finish();
    const { texts: terms, places } = this.#terms.finish();
    const offsets = new Uint32Array(users.length + 1);
    for (const user of owners) offsets[user + 1]++;
    for (let user = 0; user < users.length; user++) offsets[user + 1] += offsets[user];
    const next = offsets.slice();
    const ids = new Uint32Array(places.length);
    owners.forEach((user, at) => (ids[next[user]++] = places[at]));
    return { users, documents: { terms, offsets, ids } };
  }
}

class Numbering {
  readonly #numbers = new Map<string, number>();
  readonly #pushed = new Growing(Uint32Array);

  push(text: string): void {
    const number = this.#numbers.get(text) ?? this.#numbers.size;
    if (number === this.#numbers.size) this.#numbers.set(text, number);
    this.#pushed.push(number);
  }

  finish(): { texts: string[]; places: Uint32Array } {
    const texts = [...this.#numbers.keys()].sort();
    const placeOf = new Uint32Array(texts.length);
    texts.forEach((text, place) => (placeOf[this.#numbers.get(text) ?? 0] = place));
    return { texts, places: this.#pushed.finish().map((number) => placeOf[number]) };
  }
}
