import type { NetworkParams } from '../../core/contract/analyses/network.ts';
import { app } from './app.svelte.ts';
import { details } from './details.svelte.ts';

/** What one screen asks another to show. That screen takes it, and sets it back to `null`. */
class Handover {
  account: string | null = $state(null);
  network: Partial<NetworkParams> | null = $state.raw(null);

  showAccount(id: string): void {
    this.account = id;
    details.close();
    app.show('people');
  }

  showNetwork(params: Partial<NetworkParams>): void {
    this.network = params;
    app.show('network');
  }
}

export const handover = new Handover();
