import { rule } from './rule';

export const explainsNullPointers = rule({
  name: 'null-pointer-messages',
  description: 'A NullPointerException from the runtime says what was null.',
  device: 21,
});
