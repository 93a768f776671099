import type { ParameterSchema } from '../parameters.ts';

/** What `similar` and `recommend` both ask: whose lists to make, and how long. */
export type ListParams = {
  user: string | null;
  top: number;
  lists: boolean;
};

export const listParameters: ParameterSchema<ListParams> = {
  user: {
    type: 'text',
    label: 'Account (user)',
    help: 'The id or handle of the one account to make a list for.',
    default: null,
    automatic: 'every account',
  },
  top: {
    type: 'number',
    label: 'Length of a list (top)',
    help: 'How many accounts each list holds at most.',
    default: 5,
    min: 1,
    max: 100,
    integer: true,
  },
  lists: {
    type: 'flag',
    label: 'Make the lists',
    help: 'Without this the model is only fitted, which is quicker.',
    default: true,
  },
};
