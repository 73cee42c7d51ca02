import { processLocal } from '@vm';
import type { ViewRoot } from './ViewRoot';

/** The windows that a process has added and not yet removed, oldest first. */
export const windowsOf = processLocal((): ViewRoot[] => []);
