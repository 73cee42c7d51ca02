/** The device's line to a real GL. Requests leave at once, and answers come through the journal. */
import type { GlAnswer, GlNews, GlRequest } from '@shared/gl/protocol';
import { LabGap, WaitQueue, type Steps } from '@vm';

type Question = (question: number) => GlRequest;

let transmit: (request: GlRequest) => void = () => {};
const open = new Map<number, (answer: GlAnswer) => void>();
const waiters = new WaitQueue();
let lastQuestion = 0;
let lastRefusal = '';

export const host = {
  /** Counts the hosts that have gone. A context belongs to one of them. */
  losses: 0,
  /** Each is woken when a host goes. */
  watchers: new Set<WaitQueue>(),

  get openQuestions(): number {
    return open.size;
  },

  connect(send: (request: GlRequest) => void): void {
    transmit = send;
  },

  tell(request: GlRequest): void {
    transmit(request);
  },

  /** `answered` runs between threads. */
  askLater(request: Question, answered: (answer: GlAnswer) => void): void {
    open.set(++lastQuestion, answered);
    transmit(request(lastQuestion));
  },

  *ask(request: Question): Steps<GlAnswer> {
    const answers: GlAnswer[] = [];
    host.askLater(request, (answer) => answers.push(answer));
    yield* host.until(() => answers.length > 0);
    return answers[0];
  },

  /** Waits for a condition that an answer brings about. */
  *until(condition: () => boolean): Steps<void> {
    yield* waiters.until(condition, { interruptible: false });
  },

  /** Gives the host's WebGL extensions, or stops the app as unsupported. */
  *openContext(context: number, group: number): Steps<string[]> {
    for (;;) {
      lastRefusal = '';
      const { losses } = host;
      const answer = yield* host.ask((question) => ({ type: 'open', context, group, question }));
      if (answer && losses === host.losses) return answer as string[];
      if (lastRefusal) throw Object.assign(new LabGap('OpenGL ES'), { message: lastRefusal });
    }
  },

  /** Takes an entry of the journal. */
  hear(news: GlNews): void {
    if (news.type === 'unavailable') lastRefusal = news.reason;
    if (news.type !== 'answer') host.losses++;
    for (const question of news.type === 'answer' ? [news.question] : [...open.keys()]) {
      const answered = open.get(question);
      open.delete(question);
      answered?.(news.type === 'answer' ? news.answer : null);
    }
    waiters.wakeAll();
    if (news.type !== 'answer') for (const watcher of host.watchers) watcher.wakeAll();
  },
};
