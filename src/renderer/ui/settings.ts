/** How the user likes the window. The browser keeps these, apart from the bench. */
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

export type Theme = 'light' | 'dark';
export type PanelTab =
  | 'apps'
  | 'events'
  | 'dreams'
  | 'peripherals'
  | 'compare'
  | 'logcat'
  | 'processes'
  | 'views'
  | 'device';

interface Settings {
  /** Null follows the system. */
  theme: Theme | null;
  tab: PanelTab | null;
  panelWidth: number;
  muted: boolean;
}

export const useSettings = create<Settings>()(
  persist((): Settings => ({ theme: null, tab: 'apps', panelWidth: 300, muted: false }), {
    name: 'settings',
  }),
);

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (prefersDark.matches ? 'dark' : 'light');
const chosenTheme = () => useSettings.getState().theme ?? systemTheme();

export const useTheme = create<Theme>(chosenTheme);

export function followTheme(): void {
  const apply = () => {
    document.documentElement.dataset.theme = chosenTheme();
    useTheme.setState(chosenTheme(), true);
  };
  prefersDark.addEventListener('change', apply);
  useSettings.subscribe(apply);
  apply();
}

/** Going back to the system's theme follows the system again. */
export function chooseTheme(theme: Theme): void {
  useSettings.setState({ theme: theme === systemTheme() ? null : theme });
}
