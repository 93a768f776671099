export const SOURCE = 'a workspace, or a data file or folder';
export const EXACT = 'leave text that a spreadsheet would run as a formula as it is';
