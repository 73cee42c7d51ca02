import type { Clock, Timer } from '../clock';
import type { Passage, Utterance } from './script';

/** How long a passage waits for a setting that the app may no longer make. */
const PATIENCE = 2000;

/** Says what a peripheral said, in its order, and each thing as long after its request as it was. */
export class Narrator {
  /** The passages whose requests have been made, from the one that is playing on. */
  private readonly queue: { passage: Passage; shift: number; said: number }[] = [];
  private readonly begun = new Set<Passage>();
  private timer: Timer | undefined;
  private patience: Timer | undefined;

  constructor(
    private readonly passages: Passage[],
    private readonly clock: Clock,
    private readonly say: (utterance: Utterance) => void,
  ) {}

  begin(passage: Passage, shift = this.clock.now() - passage.start): void {
    if (this.begun.has(passage)) return;
    this.begun.add(passage);
    this.queue.push({ passage, shift, said: 0 });
    this.patience?.cancel();
    const next = this.passages.at(passage.index + 1);
    if (next?.isLoose) {
      const due = next.start + shift + PATIENCE;
      this.patience = this.clock.after(due - this.clock.now(), () => this.begin(next, shift));
    }
    this.timer?.cancel();
    this.timer = this.clock.after(0, () => this.play());
  }

  stop(): void {
    this.timer?.cancel();
    this.patience?.cancel();
  }

  private play(): void {
    const { queue, clock } = this;
    while (queue.length > 0) {
      const [current] = queue;
      const utterance = current.passage.utterances.at(current.said);
      if (!utterance) {
        queue.shift();
        continue;
      }
      // An app that is ahead of the recording hears at once what came before its latest request.
      const wait = queue.length > 1 ? 0 : utterance.time + current.shift - clock.now();
      if (wait > 1e-6) return void (this.timer = clock.after(wait, () => this.play()));
      current.said++;
      this.say(utterance);
    }
  }
}
