import { binderThreadsOf } from '@android/os/binder/BinderThreads';
import {
  SpellCheckerService,
  type Session,
} from '@android/service/textservice/SpellCheckerService';
import { spelling } from '@android/view/textservice/spelling-service';
import { spellCheckersExist } from '@rules/listeners';
import { call, type Steps } from '@vm';
import type { System } from '../System';
import { ChosenServices, type Bound } from './ChosenServices';

function connect({ service, app }: Bound): () => void {
  if (!(service instanceof SpellCheckerService)) return () => {};
  const open: typeof spelling.open = (locale, extras) => {
    const queue: ((session: Session) => Steps<void>)[] = [];
    let session: Session | null = null;
    const serve = function* (): Steps<void> {
      if (!session) {
        session = yield* call(service, 'createSession');
        session.request = { locale, extras };
        yield* call(session, 'onCreate');
      }
      for (; queue.length > 0; queue.shift()) yield* queue[0](session);
    };
    return (work) => {
      if (spelling.open !== open || !app.process.alive) return;
      if (queue.push(work) === 1) binderThreadsOf(app.process).run(serve);
    };
  };
  spelling.open = open;
  return () => {
    if (spelling.open === open) spelling.open = null;
  };
}

/** The installed spell checkers, of which the user chooses one. */
export function spellCheckers(system: System): ChosenServices {
  return new ChosenServices(system, {
    action: 'android.service.textservice.SpellCheckerService',
    setting: 'selected_spell_checker',
    exists: () => spellCheckersExist(),
    permission: () => 'android.permission.BIND_TEXT_SERVICE',
    connect,
  });
}
