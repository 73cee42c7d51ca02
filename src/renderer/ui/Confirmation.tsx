import { create } from 'zustand';
import { Modal } from './Modal';

interface Question {
  title: string;
  detail: string;
  verb: string;
  action(): void;
}

const useQuestion = create<Question | null>(() => null);
const close = () => useQuestion.setState(null, true);

/** Asks before something that cannot be undone. */
export function confirmFirst(question: Question): void {
  useQuestion.setState(question, true);
}

export function Confirmation() {
  const question = useQuestion();
  if (!question) return null;
  const agree = () => {
    close();
    question.action();
  };
  return (
    <Modal title={question.title} onClose={close}>
      <p>{question.detail}</p>
      <footer>
        <button onClick={close}>Cancel</button>
        <button className="danger" onClick={agree} data-first>
          {question.verb}
        </button>
      </footer>
    </Modal>
  );
}
