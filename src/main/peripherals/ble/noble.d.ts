/** noble's way to make a fresh instance, which its own types leave out. */
declare module '@abandonware/noble/with-custom-binding.js' {
  import type * as noble from '@abandonware/noble';

  export default function create(options: object): typeof noble & { state: string };
}
