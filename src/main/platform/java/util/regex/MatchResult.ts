import { javaInterface } from '@vm';

export interface MatchResult {
  start(group?: number): number;
  end(group?: number): number;
  group(group?: number): string | null;
  groupCount(): number;
  matchStart(): number;
  matchEnd(): number;
  matchedText(): string | null;
}

export const MatchResult = javaInterface<MatchResult>('java.util.regex.MatchResult', {
  methods: {
    start: '(I)I',
    end: '(I)I',
    group: '(I)Ljava/lang/String;',
    groupCount: '()I',
    matchStart: 'start()I',
    matchEnd: 'end()I',
    matchedText: 'group()Ljava/lang/String;',
  },
});
