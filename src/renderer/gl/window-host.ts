/** The window as the GL host of the bench's devices. */
import { onLab, tell } from '../lab/connection';
import { Runners } from './Runners';

export const runners = new Runners((message) => tell({ type: 'glNews', ...message }));

/** Of several pages, the one that was last opened or brought into view runs the devices' GL. */
export function hostGl(): void {
  const offer = () => document.hidden || tell({ type: 'hostGl' });
  onLab('gl', (message) => runners.take(message));
  document.addEventListener('visibilitychange', offer);
  offer();
}
