import { useIsRecorded } from '../playback/session-store';
import { useSettings, type PanelTab } from '../ui/settings';

const LIVE_ONLY: PanelTab[] = ['apps', 'dreams', 'processes'];

export function hasTab(tab: PanelTab, isRecorded: boolean): boolean {
  return isRecorded ? !LIVE_ONLY.includes(tab) : tab !== 'events';
}

/** The tab that the user chose, or the first where the stage has no use for that one. */
export function useTab(): PanelTab | null {
  const tab = useSettings((settings) => settings.tab);
  const isRecorded = useIsRecorded();
  if (tab === null || hasTab(tab, isRecorded)) return tab;
  return isRecorded ? 'events' : 'apps';
}
