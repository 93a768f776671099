import { acceptCompletion, autocompletion, closeCompletion } from '@codemirror/autocomplete';
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { Compartment } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { placeholder, tooltips } from '@codemirror/view';
import type { QueryTable } from '../../core/contract/requests/sql.ts';
import { editorTheme } from './editor-theme.ts';
import { sqlLanguage } from './language.ts';

interface Options {
  text: string;
  onchange: (text: string) => void;
  onrun: () => void;
}

export class Editor {
  readonly #view: EditorView;
  readonly #language = new Compartment();

  constructor(host: HTMLElement, { text, onchange, onrun }: Options) {
    // In a shadow root CodeMirror adopts its style sheet. The security policy allows no inline one.
    const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
    const run = (view: EditorView) => {
      closeCompletion(view);
      onrun();
      return true;
    };
    const keys = [
      { key: 'Mod-Enter', run },
      { key: 'Tab', run: acceptCompletion },
      ...closeBracketsKeymap,
      ...defaultKeymap,
      // Otherwise they would also undo the selection of posts.
      ...historyKeymap.map((binding) => ({ ...binding, stopPropagation: true })),
    ];
    this.#view = new EditorView({
      root,
      parent: root,
      doc: text,
      extensions: [
        keymap.of(keys),
        this.#language.of(sqlLanguage([])),
        [history(), lineNumbers(), highlightSpecialChars(), bracketMatching(), closeBrackets()],
        autocompletion({ icons: false }),
        placeholder('SELECT * FROM posts'),
        tooltips({ position: 'absolute' }),
        editorTheme,
        EditorView.domEventHandlers({ beforeinput: typeOver }),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Query' }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) onchange(state.doc.toString());
        }),
      ],
    });
  }

  offer(tables: QueryTable[]): void {
    this.#view.dispatch({ effects: this.#language.reconfigure(sqlLanguage(tables)) });
  }

  /** One undo brings the earlier text back. */
  replace(insert: string): void {
    const changes = { from: 0, to: this.#view.state.doc.length, insert };
    this.#view.dispatch({ changes, annotations: isolateHistory.of('full'), scrollIntoView: true });
    this.#view.focus();
  }

  insert(name: string): void {
    const { state } = this.#view;
    const { from } = state.selection.main;
    const gap = /[^\s.(]/.test(state.sliceDoc(Math.max(0, from - 1), from)) ? ' ' : '';
    this.#view.dispatch(state.replaceSelection(gap + name));
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }
}

/** Typing over highlighted text, Chromium would copy its colour into a forbidden inline style. */
function typeOver({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type' });
  return true;
}
