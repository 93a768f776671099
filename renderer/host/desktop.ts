import { createLine } from '../../core/contract/channel.ts';
import type { ConnectMessage, DesktopBridge } from '../../core/contract/desktop.ts';
import type { Host } from '../../core/contract/host.ts';
import type { ClientMessage, EngineMessage } from '../../core/contract/messages.ts';

export function desktopHost(bridge: DesktopBridge<File>): Host<File> {
  const { chooseFiles, receiveFiles, onCommand, workspaceChanged } = bridge;
  const closers = new Map<string, () => void>();
  bridge.onEngineEnded((engineId) => {
    closers.get(engineId)?.();
    closers.delete(engineId);
  });

  return {
    kind: 'desktop',
    chooseFiles,
    receiveFiles,
    onCommand,
    workspaceChanged,

    connect() {
      const { port1, port2 } = new MessageChannel();
      const { channel, deliver, close } = createLine<ClientMessage, EngineMessage>((message) => {
        port1.postMessage(message);
      });
      port1.onmessage = ({ data }: MessageEvent<EngineMessage>) => {
        deliver(data);
      };
      const roostEngineId = crypto.randomUUID();
      closers.set(roostEngineId, () => {
        port1.close();
        close();
      });
      window.postMessage({ roostEngineId } satisfies ConnectMessage, '/', [port2]);
      return Promise.resolve(channel);
    },

    async saveFile(name, write) {
      const target = await bridge.chooseTarget(name);
      if (!target) return null;
      await write(target);
      return target.path.replace(/^.*[\\/]/, '');
    },
  };
}
