/** A copy of the list without the first occurrence of `item`. */
export function removeFirst<T>(list: readonly T[], item: T): readonly T[] {
  const index = list.indexOf(item);
  return list.filter((_, position) => position !== index);
}
