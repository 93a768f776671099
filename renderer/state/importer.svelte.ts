import type { ImportOptions, ImportPreview } from '../../core/contract/import-options.ts';
import type { FileGrant } from '../../core/contract/workspace.ts';
import { engine } from '../engine/client.svelte.ts';

/** Files that look alike, and so are read with one set of options. */
export interface FileGroup {
  files: FileGrant[];
  preview: ImportPreview;
}

export interface Question {
  groups: FileGroup[];
  adding: boolean;
  /** With each group's options, or `null` to call the import off. */
  answer: (options: ImportOptions[] | null) => void;
}

/** Settles how files are to be read, asking the user where the format had to be guessed. */
class Importer {
  question: Question | null = $state.raw(null);

  /** The options for each file, or `null` if the user gave up. */
  async settle(files: FileGrant[], adding: boolean, alwaysAsk: boolean) {
    const previews = await engine.request('import.preview', { files, options: {}, adding });
    const byLook: Record<string, FileGroup | undefined> = {};
    previews.forEach((preview, at) => {
      if (!preview || !(preview.layout.guessed || alwaysAsk)) return;
      const { format, as, encoding, separator, columns } = preview.layout;
      const look = JSON.stringify([format, as, encoding, separator, columns]);
      (byLook[look] ??= { files: [], preview }).files.push(files[at]);
    });
    const groups = Object.values(byLook).filter((group) => group !== undefined);
    if (groups.length === 0) return files.map((): ImportOptions => ({}));

    const options = await new Promise<ImportOptions[] | null>((answer) => {
      this.question = { groups, adding, answer };
    });
    this.question = null;
    if (!options) return null;
    return files.map((file) => options[groups.findIndex((one) => one.files.includes(file))] ?? {});
  }
}

export const importer = new Importer();
