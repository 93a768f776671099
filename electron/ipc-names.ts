/** The messages between the preload and the main process. */
export const IPC = {
  connect: 'roost:connect',
  engineEnded: 'roost:engine-ended',
  chooseFiles: 'roost:choose-files',
  chooseTarget: 'roost:choose-target',
  dropped: 'roost:dropped',
  listening: 'roost:listening',
  command: 'roost:command',
  workspaceChanged: 'roost:workspace-changed',
} as const;
