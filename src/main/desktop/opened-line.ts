/** The app prints this once it has a window. The command that started it waits for it. */
export const OPENED_LINE = 'Dreamlab is open.';
