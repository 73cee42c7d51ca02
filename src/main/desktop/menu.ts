import { dialog, Menu, type MenuItemConstructorOptions } from 'electron';
import type { Lab } from '../lab/bench/Lab';

async function chooseAndInstall(lab: Lab): Promise<void> {
  const { filePaths } = await dialog.showOpenDialog({
    title: 'Install on every device',
    properties: ['openFile', 'multiSelections'],
    filters: [
      { name: 'Android apps', extensions: ['apk'] },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  await lab.installFiles(filePaths);
}

export function installMenu(lab: Lab): void {
  const isMac = process.platform === 'darwin';
  const template: MenuItemConstructorOptions[] = [
    {
      label: '&File',
      submenu: [
        {
          id: 'open',
          label: '&Open…',
          accelerator: 'CmdOrCtrl+O',
          click: () => void chooseAndInstall(lab),
        },
        { type: 'separator' },
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [{ role: 'togglefullscreen' }, { role: 'reload' }, { role: 'toggleDevTools' }],
    },
    { role: 'windowMenu' },
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(isMac ? [{ role: 'appMenu' }, ...template] : template),
  );
}
