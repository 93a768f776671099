export interface Detail {
  kind: 'post' | 'account' | 'hashtag';
  id: string;
}

/** The post, account or hashtag in the reading dialog, and those that led to it. */
class Details {
  trail: Detail[] = $state.raw([]);

  open(kind: Detail['kind'], id: string): void {
    this.trail = [...this.trail, { kind, id }];
  }

  back(): void {
    this.trail = this.trail.slice(0, -1);
  }

  close(): void {
    this.trail = [];
  }
}

export const details = new Details();
