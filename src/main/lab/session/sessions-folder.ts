import { join } from 'node:path';

/** Where the bench's recordings are kept. It exists once there is one. */
export const sessionsFolder = (home: string): string => join(home, 'sessions');
