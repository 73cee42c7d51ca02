/** Reads the parts of a `<shape>`. */
import { complexUnit, ValueType } from '@apk/resources/values';
import { anyGradientAngle } from '@rules/resources';
import type { XmlSource } from '@android/content/res/XmlSource';
import { TypedValue } from '@android/util/TypedValue';
import { GradientType, type Gradient, type Ring } from './gradient-shape';

/** The ordinals of the orientations for the angles 0, 45, 90 and so on. */
const ORIENTATIONS_BY_ANGLE = [6, 5, 4, 3, 2, 1, 0, 7];

export function readRing(shape: XmlSource): Ring {
  return {
    innerRadius: shape.pixelSize('innerRadius', -1),
    innerRadiusRatio: shape.float('innerRadiusRatio', 3),
    thickness: shape.pixelSize('thickness', -1),
    thicknessRatio: shape.float('thicknessRatio', 9),
    useLevel: shape.boolean('useLevel', true),
  };
}

export function readGradient(source: XmlSource): Gradient {
  const type = source.int('type', GradientType.linear);
  const centerX = source.proportion('centerX', 0.5);
  const centerY = source.proportion('centerY', 0.5);
  const hasCenter = source.has('centerColor');
  const names = hasCenter ? ['startColor', 'centerColor', 'endColor'] : ['startColor', 'endColor'];
  const angle = ((Math.trunc(source.float('angle', 0)) % 360) + 360) % 360;
  if (type === GradientType.linear && angle % 45 !== 0 && !anyGradientAngle()) {
    throw source.error("<gradient> tag requires 'angle' attribute to be a multiple of 45");
  }
  if (type === GradientType.radial && !source.has('gradientRadius')) {
    throw source.error("<gradient> tag requires 'gradientRadius' attribute with radial type");
  }
  return {
    type,
    centerX,
    centerY,
    colors: Int32Array.from(names, (name) => source.color(name, 0)),
    positions: hasCenter ? Float32Array.of(0, centerX === 0.5 ? centerY : centerX, 1) : null,
    orientation: ORIENTATIONS_BY_ANGLE[angle / 45] ?? 0,
    useLevel: source.boolean('useLevel', false),
    ...readRadius(source),
  };
}

function readRadius(source: XmlSource): Pick<Gradient, 'radius' | 'radiusUnit'> {
  const value = source.value('gradientRadius');
  if (value?.type === ValueType.dimension) {
    return { radius: source.dimension('gradientRadius', 0), radiusUnit: 'pixels' };
  }
  const radius = source.proportion('gradientRadius', 0.5);
  if (value?.type !== ValueType.fraction) return { radius, radiusUnit: 'pixels' };
  const ofParent = complexUnit(value.data) === TypedValue.COMPLEX_UNIT_FRACTION_PARENT;
  return { radius, radiusUnit: ofParent ? 'bounds' : 'own-size' };
}

/** `radii` is null where the four corners are alike. */
export function readCorners(source: XmlSource): { radius: number; radii: Float32Array | null } {
  const radius = source.pixelSize('radius', 0);
  const corners = ['topLeftRadius', 'topRightRadius', 'bottomRightRadius', 'bottomLeftRadius'].map(
    (name) => source.pixelSize(name, radius),
  );
  const alike = corners.every((corner) => corner === radius);
  return {
    radius,
    radii: alike ? null : Float32Array.from(corners.flatMap((corner) => [corner, corner])),
  };
}
