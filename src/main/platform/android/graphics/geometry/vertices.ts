/** The vertices of each triangle, three by three. `mode` is the name of a `Canvas.VertexMode`. */
export function triangulate(order: readonly number[], mode: string): number[] {
  if (mode === 'TRIANGLES') return order.slice(0, order.length - (order.length % 3));
  return order
    .slice(2)
    .flatMap((vertex, at) => [order[mode === 'TRIANGLE_FAN' ? 0 : at], order[at + 1], vertex]);
}
