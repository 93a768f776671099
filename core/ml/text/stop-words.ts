import stopWords from 'stopwords-iso' with { type: 'json' };

const words = (text: string) => text.split(/\s+/);
const joined = (stems: string, ending: string) => words(stems).map((stem) => stem + ending);

/** The function words that Spark removes. The ISO list for English also takes "good" and "best". */
const ENGLISH = [
  ...words(`i me my myself you your yours yourself yourselves he him his himself she her hers
    herself it its itself we our ours ourselves they them their theirs themselves`),
  ...words(
    'a an the this that these those all any both each few more most other own same some such',
  ),
  ...words('what which who whom when where why how here there now then once again further'),
  ...words(`be am is are was were been being have has had having do does did doing can cannot could
    should will would ought`),
  ...words(`about above after against at before below between by down during for from in into of off
    on out over through to under until up with`),
  ...words('and as because but if nor or so than while no not just only too very'),
  ...words("s t don i'm"),
  ...joined('i you he she we they', "'ll"),
  ...joined('i you he she we they', "'d"),
  ...joined('i you we they', "'ve"),
  ...joined('you we they', "'re"),
  ...joined('he she it that here there what who when where why how let', "'s"),
  ...joined('is are was were have has had do does did ca could sha should wo would must', "n't"),
];

const lists: Record<string, string[] | undefined> = { ...stopWords, en: ENGLISH };

/** ISO 639-1 codes, English first. */
export const STOP_LANGUAGES = [...new Set(['en', ...Object.keys(lists)])];

export function stopWordsOf(language: string): string[] {
  return lists[language] ?? [];
}
