import { rule } from './rule';

export const splitDropsEmptyStart = rule({
  name: 'split-drops-empty-start',
  description: 'String.split gives no empty first part for an empty match at the start.',
  target: 29,
});

export const runsOnArt = rule({
  name: 'art-runtime',
  description: 'The java.vm.version property is 2 or more, which tells apps that the VM is ART.',
  device: 21,
});

export const jsonWrapsCollections = rule({
  name: 'json-wraps-collections',
  description:
    'A JSONObject or JSONArray made from a map or collection converts the nested ones too.',
  device: 19,
});
