/** Messages that concern only this window. The lab's own are part of the bench. */
import { create } from 'zustand';

const MOST_ERRORS = 5;

export const useLocalNotices = create(() => ({ errors: [] as string[], isDisconnected: false }));

export function dismissError(text: string): void {
  useLocalNotices.setState(({ errors }) => ({ errors: errors.filter((each) => each !== text) }));
}

export function showError(text: string): void {
  dismissError(text);
  useLocalNotices.setState(({ errors }) => ({ errors: [...errors, text].slice(-MOST_ERRORS) }));
}

export function showDisconnected(): void {
  useLocalNotices.setState({ isDisconnected: true });
}
