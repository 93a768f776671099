import { literal, otherCases, propertyClass, shorthandClass, VERTICAL } from './java-classes.ts';

const raw = String.raw;
const CONTROLS: Record<string, number | undefined> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };
/** Up to Java 18, `\b` knows letters of every script although `\w` does not. */
const WORD = raw`[\p{L}\p{Nd}\p{Mn}_]`;
const BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
const CASED = /^(?:Is|java)?(?:Lower|Upper|L[lut]$)/;

/** One character, or a class of them as the inside of brackets. */
type Item = number | { inside: string; negated: boolean };

/**
 * Rewrites a java.util.regex pattern for JavaScript's `u` mode. Flags are written out where they
 * apply, since Java can turn them on and off midway. Faults are thrown as a SyntaxError.
 */
export class JavaTranslator {
  /** Whether a back-reference must ignore case, which only the flag of a whole RegExp can do. */
  foldsReferences = false;
  private rest: string;
  private flags = '';
  private groups = 0;
  private atomics = 0;
  private readonly named = new Map<string, number>();

  constructor(pattern: string) {
    const quote = (text: string) => Array.from(text, (one) => raw`\x{${hex(one)}}`).join('');
    this.rest = pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (all, quoted?: string) =>
      quoted === undefined ? all : quote(quoted),
    );
  }

  translate(): string {
    const source = this.sequence();
    if (this.rest) throw new SyntaxError('a ) closes nothing');
    return source;
  }

  private take(start: RegExp): string | undefined {
    const found = start.exec(this.rest)?.[0];
    if (found) this.rest = this.rest.slice(found.length);
    return found;
  }

  private on(flag: string): boolean {
    return this.flags.includes(flag);
  }

  private skipComments(): void {
    if (this.on('x')) this.take(/^(?:[ \t-\r]|#.*)+/);
  }

  private sequence(): string {
    let source = '';
    this.skipComments();
    while (this.rest && this.rest[0] !== ')') {
      source += this.take(/^\|/) ?? this.repeated(this.atom());
      this.skipComments();
    }
    return source;
  }

  private repeated(atom: string): string {
    this.skipComments();
    const count = atom && this.take(/^(?:[*+?]|\{\d+(?:,\d*)?\})/);
    if (!count) return atom;
    const manner = this.take(/^[?+]/) ?? '';
    return manner === '+' ? this.atomic(`(?:${atom})${count}`) : `(?:${atom})${count}${manner}`;
  }

  /** A lookahead never gives back what it has matched. */
  private atomic(source: string): string {
    const name = `a${++this.atomics}`;
    return raw`(?=(?<${name}>${source}))\k<${name}>`;
  }

  private atom(): string {
    if (this.take(/^\(/)) return this.group();
    if (this.take(/^\[/)) return this.characterClass();
    if (/^[*+?{]/.test(this.rest)) throw new SyntaxError(`a ${this.rest[0]} repeats nothing`);
    const sign = this.take(/^(?:[.^$]|\\[AzZbBR])/);
    if (sign) return this.special(sign);
    const reference = this.take(this.groups > 9 ? /^\\(?:[1-9]\d?|k<\w+>)/ : /^\\(?:[1-9]|k<\w+>)/);
    if (reference) {
      const group = this.named.get(reference.slice(3, -1)) ?? Number(reference.slice(1));
      if (!(group <= this.groups)) throw new SyntaxError(`${reference} refers to no group`);
      this.foldsReferences ||= this.on('i');
      return raw`\k<g${group}>`;
    }
    const item = this.item();
    if (typeof item !== 'number') return `[${item.negated ? '^' : ''}${item.inside}]`;
    return this.on('i') ? `[${this.range(item, item)}]` : literal(item);
  }

  private special(sign: string): string {
    const breaks = this.on('d') ? raw`\n` : raw`\n\r\x85\u2028\u2029`;
    const whole = this.on('d') ? '' : raw`(?!(?<=\r)\n)`;
    const nearEnd = raw`(?=(?:${this.on('d') ? '' : raw`\r\n|`}[${breaks}])?$)${whole}`;
    const meanings: Record<string, string> = {
      '.': this.on('s') ? '[^]' : `[^${breaks}]`,
      '^': this.on('m') ? `(?<![^${breaks}])${whole}(?!$)` : '^',
      $: this.on('m') ? `(?![^${breaks}])${whole}` : nearEnd,
      '\\A': '^',
      '\\z': '$',
      '\\Z': nearEnd,
      '\\b': BOUNDARY,
      '\\B': `(?!${BOUNDARY})`,
      '\\R': raw`(?:\r\n|[${VERTICAL}])`,
    };
    return meanings[sign];
  }

  private group(): string {
    const outer = this.flags;
    const opening = this.take(/^\?(?:<?[=!]|>|<[A-Za-z]\w*>|[idmsuxU]*(?:-[idmsuxU]*)?[:)])/) ?? '';
    if (this.rest[0] === '?' && !opening) throw new SyntaxError('(? starts no known kind of group');
    let start = `(${opening}`;
    if (/[:)]$/.test(opening)) {
      const [set, cleared = ''] = opening.slice(1, -1).split('-');
      this.flags = (outer + set).replace(/./g, (flag) => (cleared.includes(flag) ? '' : flag));
      if (opening.endsWith(')')) return '';
      start = '(?:';
    } else if (/^$|\w>$/.test(opening)) {
      // Named, because the groups that stand in for atomic ones would upset the numbers.
      start = `(?<g${++this.groups}>`;
      if (opening) this.named.set(opening.slice(2, -1), this.groups);
    }
    const inside = this.sequence();
    if (!this.take(/^\)/)) throw new SyntaxError('a ( is never closed');
    this.flags = outer;
    return opening === '?>' ? this.atomic(inside) : `${start}${inside})`;
  }

  private characterClass(): string {
    const negated = this.take(/^\^/) !== undefined;
    const operands: string[] = [];
    let inside = '';
    let others: string[] = [];
    const closeOperand = () => {
      const parts = inside ? [`[${inside}]`, ...others] : others;
      if (parts.length > 0) operands.push(union(parts));
      [inside, others] = ['', []];
    };
    for (let first = true; first || !this.take(/^\]/); first = false) {
      this.skipComments();
      if (!this.rest) throw new SyntaxError('a [ is never closed');
      if (this.take(/^&&/)) closeOperand();
      else if (this.take(/^\[/)) others.push(this.characterClass());
      else {
        const item = this.item();
        if (typeof item === 'number') inside += this.rangeFrom(item);
        else if (item.negated) others.push(`[^${item.inside}]`);
        else inside += item.inside;
      }
      this.skipComments();
    }
    if (operands.length + others.length === 0) return `[${negated ? '^' : ''}${inside}]`;
    closeOperand();
    const all = operands.map((operand) => `(?=${operand})`).join('');
    return negated ? `(?:(?!${all})[^])` : `(?:${all}[^])`;
  }

  private rangeFrom(first: number): string {
    const last = this.take(/^-(?=[^[\]])/) ? this.item() : first;
    if (typeof last === 'number' && last >= first) return this.range(first, last);
    throw new SyntaxError('a range in [ ] does not run from one character up to another');
  }

  private range(first: number, last: number): string {
    const others = this.on('i') ? otherCases(first, last, this.on('u') || this.on('U')) : '';
    return literal(first) + (last > first ? `-${literal(last)}` : '') + others;
  }

  private item(): Item {
    if (!this.take(/^\\/)) return this.take(/^[^]/u)?.codePointAt(0) ?? 0;
    const pair = this.take(/^ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}/i);
    if (pair) {
      const units = [pair.slice(1, 5), pair.slice(7)].map((unit) => parseInt(unit, 16));
      return String.fromCharCode(...units).codePointAt(0) ?? 0;
    }
    const code = this.take(
      /^(?:x[\dA-Fa-f]{2}|x\{(?:10|0?[\dA-Fa-f])?[\dA-Fa-f]{1,4}\}|u[\dA-Fa-f]{4})/,
    );
    if (code) return parseInt(code.replace(/[xu{}]/g, ''), 16);
    const octal = this.take(/^0(?:[0-3][0-7]{2}|[0-7]{1,2})/);
    if (octal) return parseInt(octal, 8);
    const control = this.take(/^c./);
    if (control) return control.charCodeAt(1) ^ 64;
    const property = this.take(/^[pP](?:\{[^}]*\}|[A-Z])/);
    if (property) return this.property(property);

    const sign = this.take(/^[^]/u);
    if (!sign) throw new SyntaxError('it ends in a backslash');
    if (!/[A-Za-z\d]/.test(sign)) return sign.codePointAt(0) ?? 0;
    const inside = shorthandClass(sign.toLowerCase(), this.on('U'));
    const item = inside ? { inside, negated: sign < 'a' } : CONTROLS[sign];
    if (item === undefined) throw new SyntaxError(`Roost knows no \\${sign} here`);
    return item;
  }

  private property(written: string): Item {
    let name = written.slice(1).replace(/[{}]/g, '');
    if (this.on('i') && CASED.test(name)) name = /^(?:Lower|Upper)$/.test(name) ? 'Alpha' : 'LC';
    const inside = propertyClass(name, this.on('U'));
    if (inside) return { inside, negated: written[0] === 'P' };
    throw new SyntaxError(`Roost knows no class \\${written}`);
  }
}

function hex(character: string): string {
  return (character.codePointAt(0) ?? 0).toString(16);
}

function union(parts: string[]): string {
  return parts.length === 1 ? parts[0] : `(?:${parts.join('|')})`;
}
