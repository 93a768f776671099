import type { DesktopBridge } from '../../core/contract/desktop.ts';
import type { Host } from '../../core/contract/host.ts';
import { browserHost } from './browser.ts';
import { desktopHost } from './desktop.ts';

const { roostDesktop } = window as { roostDesktop?: DesktopBridge<File> };

export const host: Host<File> = roostDesktop ? desktopHost(roostDesktop) : browserHost();
