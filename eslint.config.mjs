import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const fromTheJournal = 'A device is a function of its journal: use the clock and entropy of @vm.';

export default typescript.config(
  { ignores: ['out', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/main/platform/**'],
    rules: {
      // Java's API has static-only classes, marker interfaces and classes named as JavaScript's are.
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: fromTheJournal },
        { object: 'Math', property: 'random', message: fromTheJournal },
        { object: 'performance', property: 'now', message: fromTheJournal },
      ],
      'no-restricted-globals': [
        'error',
        ...['setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask', 'Promise'].map(
          (name) => ({
            name,
            message: fromTheJournal,
          }),
        ),
      ],
    },
  },
  { files: ['bin/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['src/renderer/**'], ...reactHooks.configs.flat.recommended },
);
