import {
  Group,
  Mesh,
  MeshBasicMaterial,
  MeshPhongMaterial,
  PlaneGeometry,
  type BufferGeometry,
  type Matrix4,
  type Object3D,
} from 'three';
import type { Shape } from '../shapes';
import { disc, plate, slab } from './geometry';
import { glassTexture, SHADOW_REACH, shadowTexture } from './textures';

type Paint = MeshBasicMaterial | MeshPhongMaterial;

const THICKNESS = 24;
const BEVEL = 6;
/** The bench is this far behind the glass, so the oblique view puts the shadow below the body. */
const BENCH_DEPTH = 58;

const flat = (color: string) => new MeshBasicMaterial({ color });

/** One device's body: rim, glass, the fittings of its form, and its shadow. */
export class Body {
  private readonly group = new Group();
  private readonly parts: Mesh<BufferGeometry, Paint>[] = [];
  private readonly metal: Paint;

  constructor(
    private readonly shape: Shape,
    parent: Object3D,
  ) {
    const { form, width, height, radius, screen, finish } = shape;
    const bevel = form === 'tv' ? BEVEL / 2 : BEVEL;
    this.metal = new MeshPhongMaterial({ color: finish, specular: '#b8b8b8', shininess: 46 });
    this.add(
      new PlaneGeometry(width + 2 * SHADOW_REACH, height + 2 * SHADOW_REACH),
      new MeshBasicMaterial({ map: shadowTexture(shape), transparent: true, depthWrite: false }),
      0,
      0,
      -BENCH_DEPTH,
    );
    this.add(slab(width, height, radius, THICKNESS, bevel), this.metal, 0, 0, -0.5);
    const glass = plate(width - 2 * bevel, height - 2 * bevel, radius - bevel);
    this.add(glass, new MeshBasicMaterial({ map: glassTexture(shape) }), 0, 0, 0);
    this.add(plate(screen.width + 3, screen.height + 3, 2), flat('black'), 0, 0, 0.2);
    if (form === 'phone') this.fitPhone();
    else if (form === 'tablet') this.fitTablet();
    else this.fitTelevision();
    parent.add(this.group);
  }

  place(matrix: Matrix4): void {
    this.group.matrixAutoUpdate = false;
    this.group.matrix.copy(matrix);
    this.group.matrixWorldNeedsUpdate = true;
  }

  dispose(): void {
    this.group.removeFromParent();
    for (const { geometry, material } of this.parts) {
      geometry.dispose();
      material.map?.dispose();
      material.dispose();
    }
  }

  /** The middle of the glass above the screen. */
  private get brow(): number {
    return (this.shape.height - 2 * BEVEL + this.shape.screen.height) / 4;
  }

  private fitPhone(): void {
    const { width, height } = this.shape;
    this.addSpeaker(0, this.brow, 78, 8);
    this.addSpeaker(0, -this.brow, 78, 8);
    this.addCamera(-74, this.brow);
    this.add(disc(3), flat('#2a2430'), 62, this.brow, 0.4);
    this.addButton(width / 2, height * 0.26, 9, 46);
    this.addButton(width / 2, height * 0.1, 9, 96);
  }

  private fitTablet(): void {
    const { width, height } = this.shape;
    this.addCamera(0, this.brow);
    for (const side of [-1, 1]) this.addSpeaker(side * (width / 2 - 23), 0, 7, 150);
    this.addButton(-width * 0.4, height / 2, 46, 9);
    this.addButton(-width * 0.29, height / 2, 96, 9);
  }

  private fitTelevision(): void {
    const { width, height, standHeight } = this.shape;
    const floor = -height / 2 - standHeight;
    this.add(slab(120, standHeight + 20, 6, 14, 4), this.metal, 0, floor + 48, -THICKNESS);
    this.add(slab(width * 0.38, 14, 6, 44, 4), this.metal, 0, floor + 16, 0);
    this.add(disc(2.2), flat('#dfe6ff'), 0, -height / 2 + 8, 0.4);
  }

  private addSpeaker(x: number, y: number, width: number, height: number): void {
    const radius = Math.min(width, height) / 2;
    this.add(plate(width + 2, height + 2, radius + 1), flat('#050507'), x, y, 0.3);
    this.add(plate(width - 1, height - 1, radius - 0.5), flat('#41444e'), x, y, 0.6);
  }

  private addCamera(x: number, y: number): void {
    this.add(disc(8), flat('#363944'), x, y, 0.3);
    this.add(disc(6.2), flat('#05060a'), x, y, 0.6);
    this.add(disc(3.6), flat('#1c2f66'), x, y, 0.9);
    this.add(disc(1.3), flat('#a9c0ff'), x - 1.4, y + 1.4, 1.2);
  }

  private addButton(x: number, y: number, width: number, height: number): void {
    this.add(slab(width, height, 3.5, 9, 2), this.metal, x, y, -8);
  }

  private add(geometry: BufferGeometry, paint: Paint, x: number, y: number, z: number): void {
    const part = new Mesh(geometry, paint);
    part.position.set(x, y, z);
    // Culling takes no account of the perspective in a tilted body's matrix.
    part.frustumCulled = false;
    this.parts.push(part);
    this.group.add(part);
  }
}
