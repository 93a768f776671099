import type { ImportReport, SourceReport, Support } from './imports.ts';

/**
 * Permission to read or write one path. Hosts seal a path that the user chose, and the engine
 * checks the seal, so the window cannot name a file that it was not given.
 */
export interface FileGrant {
  path: string;
  access: 'read' | 'write';
  seal: string;
}

export interface StoredSource extends SourceReport {
  id: number;
  importedAt: string;
  /** Where the file was, if it can be followed: JSON Lines that are not packed. */
  path: string | null;
}

export interface ImportedTable {
  name: string;
  rows: number;
  columns: string[];
  kind: 'table' | 'edges';
}

/** A model's output, kept as a column of `posts`, of `users` or of an imported table. */
export interface KeptColumn {
  table: string;
  name: string;
}

export interface WorkspaceContents {
  posts: number;
  collected: number;
  embedded: number;
  users: number;
  /** Collected posts by kind. */
  kinds: Record<string, number>;
  /** The first and last time of a collected post. */
  from: string | null;
  to: string | null;
  sources: StoredSource[];
  tables: ImportedTable[];
  supports: Support[];
}

export interface Workspace extends WorkspaceContents {
  name: string;
  file: FileGrant;
  kept: KeptColumn[];
  /** What each screen saved, by screen. */
  state: Record<string, unknown>;
}

export interface Opened {
  workspace: Workspace;
  /** `null` if no file had to be read. */
  report: ImportReport | null;
}

export interface RecentWorkspace {
  name: string;
  file: FileGrant;
  posts: number;
  openedAt: string;
}

export interface Post {
  id: string;
  author_id: string | null;
  author_handle: string | null;
  author_name: string | null;
  text: string | null;
  created_at: string | null;
  kind: string;
  likes: number | null;
  retweets: number | null;
  replies: number | null;
}

export interface Account {
  id: string;
  handle: string | null;
  name: string | null;
  followers: number | null;
  friends: number | null;
  statuses: number | null;
  verified: number | null;
  postCount: number;
  /** Their most liked posts, retweets last. */
  topPosts: Post[];
}
