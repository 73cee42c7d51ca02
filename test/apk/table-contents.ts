import type { ResourceTable } from '@apk/resources/ResourceTable';
import { ValueType, type ResourceValue } from '@apk/resources/values';

const plain = ({ type, data, strings }: ResourceValue) =>
  type === ValueType.string ? strings.get(data) : { type, data };

/** Every entry of a table, in the file's order. */
export function contentsOf(table: ResourceTable) {
  return table.types.flatMap((type) => {
    const named = [...type.ids];
    return type.variants.flatMap((variant) =>
      named
        .filter(([, id]) => variant.has(id & 0xffff))
        .map(([name, id]) => {
          const { value, bag } = variant.entry(id);
          const items = bag?.items.map((item) => [item.key, plain(item.value)]);
          const { qualifiers } = variant;
          return {
            id,
            name: `${type.name}/${name}`,
            qualifiers,
            value: plain(value),
            parent: bag?.parent,
            items,
          };
        }),
    );
  });
}
