export const ExitStatus = { OK: 0, APP_FAILED: 1, BAD_INPUT: 2, GAP: 3 } as const;
