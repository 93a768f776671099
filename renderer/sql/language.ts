import { ifNotIn } from '@codemirror/autocomplete';
import type { Completion, CompletionSource } from '@codemirror/autocomplete';
import { schemaCompletionSource, SQLDialect } from '@codemirror/lang-sql';
import type { Extension } from '@codemirror/state';
import type { QueryTable } from '../../core/contract/requests/sql.ts';
import { FUNCTIONS, KEYWORDS, typed } from './names.ts';

// The stock dialect takes columns such as text and name for keywords.
const dialect = SQLDialect.define({
  keywords: KEYWORDS.join(' '),
  builtin: FUNCTIONS.join(' '),
  types: '',
  identifierQuotes: '"`[',
  operatorChars: '*+-%<>!=&|/~',
});

const WORDS: Completion[] = [
  ...KEYWORDS.map((word) => ({ label: word.toUpperCase(), boost: -2 })),
  ...FUNCTIONS.map((label) => ({ label, detail: 'function', boost: -1 })),
];
const WORD = /[\p{L}\p{M}\p{N}_]*$/u;

const offer = (label: string, detail: string) => ({ label, detail, apply: typed(label) });

/** Highlights SQL, and completes these tables and their columns. */
export function sqlLanguage(tables: QueryTable[]): Extension {
  const schema = Object.fromEntries(
    tables.map(({ name, columns }) => [
      name.replaceAll('.', '\\.'),
      { self: offer(name, 'table'), children: columns.map((column) => offer(column, name)) },
    ]),
  );
  const sources = [schemaCompletionSource({ dialect, schema }), bareNames(tables)];
  const { language } = dialect;
  return [language, sources.map((autocomplete) => language.data.of({ autocomplete }))];
}

/** The stock source offers columns only after a table and a dot. */
function bareNames(tables: QueryTable[]): CompletionSource {
  return ifNotIn(['String', 'QuotedIdentifier', 'LineComment', 'BlockComment'], (context) => {
    const word = context.matchBefore(WORD);
    if (!word || (word.text === '' && !context.explicit)) return null;
    if (/^\d/.test(word.text) || context.state.sliceDoc(word.from - 1, word.from) === '.') {
      return null;
    }
    const text = context.state.doc.toString().toLowerCase();
    const named = tables.filter(({ name }) => text.includes(name.toLowerCase()));
    const columns = (named.length > 0 ? named : tables.slice(0, 1)).flatMap(({ name, columns }) =>
      columns.map((column) => offer(column, name)),
    );
    return { from: word.from, options: [...columns, ...WORDS] };
  });
}
