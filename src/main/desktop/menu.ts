import { dialog, Menu, type MenuItemConstructorOptions } from 'electron';
import type { Lab } from '../lab/bench/Lab';

async function chooseAndOpen(lab: Lab): Promise<void> {
  const { filePaths } = await dialog.showOpenDialog({
    title: 'Open an APK or a recording',
    properties: ['openFile', 'multiSelections'],
    filters: [
      {
        name: 'Android apps and recordings',
        extensions: ['apk', 'apks', 'xapk', 'zip', 'dreamlab'],
      },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  await lab.openFiles(filePaths);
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
          click: () => void chooseAndOpen(lab),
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
