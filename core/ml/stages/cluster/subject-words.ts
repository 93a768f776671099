import { Growing } from '../../features/growing.ts';
import { inOut } from '../../features/parameters.ts';
import type { InOut } from '../../features/parameters.ts';
import { eachRow } from '../../features/rows.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { interner } from '../../text/tokens.ts';
import { languagesIn, languageVote } from '../../topics/languages.ts';
import { subjectOf } from '../../topics/subject.ts';

export const subjectWords: Stage<InOut, { languages: string[] }> = {
  spec: {
    name: 'SubjectWords',
    label: 'Keep words that name a subject',
    family: 'Text',
    summary:
      'Keeps words, hashtags and cashtags, less chatter and the stop words of each row’s language.',
    inSpark: false,
    parameters: inOut('words', 'subjects'),
    inputs: { inputCol: ['tokens'] },
    outputs: { outputCol: 'tokens' },
  },

  fit: (frame, { inputCol }, { progress }) => ({
    languages: languagesIn(columnOf(frame, inputCol, 'tokens'), progress),
  }),

  transform(frame, { inputCol, outputCol }, { languages }, { progress }) {
    const tokens = columnOf(frame, inputCol, 'tokens');
    const { vote, stopIn } = languageVote(tokens, languages);
    const terms: string[] = [];
    const placeOf = interner(terms);
    const places = Int32Array.from(tokens.terms, (term) => {
      const subject = subjectOf(term);
      return subject === null ? -1 : placeOf(subject);
    });
    const [offsets, ids] = [new Uint32Array(tokens.offsets.length), new Growing(Uint32Array)];
    eachRow(frame.rows.length, progress, (row) => {
      const { leaders } = vote(row);
      for (let at = tokens.offsets[row]; at < tokens.offsets[row + 1]; at++) {
        const id = tokens.ids[at];
        if (places[id] >= 0 && !stopIn[id].some((one) => leaders.includes(one)))
          ids.push(places[id]);
      }
      offsets[row + 1] = ids.length;
    });
    return withColumns(frame, [outputCol, { kind: 'tokens', terms, offsets, ids: ids.finish() }]);
  },
};
