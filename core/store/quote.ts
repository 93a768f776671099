// Programs written against earlier releases import it from here.
export { quoteName } from '../contract/sql-text.ts';
