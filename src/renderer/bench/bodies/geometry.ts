/** The solids that bodies are made of. Each is centred, with its front at z = 0. */
import { ExtrudeGeometry, Shape, ShapeGeometry, type BufferGeometry } from 'three';
import { toCreasedNormals } from 'three/addons/utils/BufferGeometryUtils.js';

const CURVE_SEGMENTS = 10;

function roundedRectangle(width: number, height: number, radius: number): Shape {
  const x = width / 2 - radius;
  const y = height / 2 - radius;
  const quarter = Math.PI / 2;
  return new Shape()
    .absarc(x, y, radius, 0, quarter)
    .absarc(-x, y, radius, quarter, 2 * quarter)
    .absarc(-x, -y, radius, 2 * quarter, 3 * quarter)
    .absarc(x, -y, radius, 3 * quarter, 4 * quarter);
}

export function plate(width: number, height: number, radius: number): BufferGeometry {
  return new ShapeGeometry(roundedRectangle(width, height, radius), CURVE_SEGMENTS);
}

export function disc(radius: number): BufferGeometry {
  return plate(2 * radius, 2 * radius, radius);
}

export function slab(
  width: number,
  height: number,
  radius: number,
  depth: number,
  bevel: number,
): BufferGeometry {
  const face = roundedRectangle(width - 2 * bevel, height - 2 * bevel, radius - bevel);
  const solid = new ExtrudeGeometry(face, {
    depth: depth - 2 * bevel,
    bevelSize: bevel,
    bevelThickness: bevel,
    bevelSegments: 5,
    curveSegments: CURVE_SEGMENTS,
  });
  return toCreasedNormals(solid.translate(0, 0, bevel - depth), Math.PI / 5);
}
