const EQUATOR_RADIUS = 6378137;
const FLATTENING = 1 / 298.257223563;
const POLE_RADIUS = EQUATOR_RADIUS * (1 - FLATTENING);
const RADIAN = Math.PI / 180;

/** Metres, first bearing and last bearing between two points on WGS 84, by Vincenty's inverse formula. */
export function geodesic(
  fromLatitude: number,
  fromLongitude: number,
  toLatitude: number,
  toLongitude: number,
): number[] {
  const { sin, cos, tan, atan, atan2, hypot } = Math;
  const [from, to] = [fromLatitude, toLatitude].map((each) =>
    atan((1 - FLATTENING) * tan(each * RADIAN)),
  );
  const apart = (toLongitude - fromLongitude) * RADIAN;
  for (let lambda = apart, round = 0; ; round++) {
    const east = cos(to) * sin(lambda);
    const north = cos(from) * sin(to) - sin(from) * cos(to) * cos(lambda);
    const arc = atan2(hypot(east, north), sin(from) * sin(to) + cos(from) * cos(to) * cos(lambda));
    if (arc === 0) return [0, 0, 0];
    const sinAzimuth = (cos(from) * east) / sin(arc);
    const cosSquared = 1 - sinAzimuth ** 2;
    const middle = cosSquared < 1e-15 ? 0 : cos(arc) - (2 * sin(from) * sin(to)) / cosSquared;
    const bend = cos(arc) * (2 * middle ** 2 - 1);
    const c = (FLATTENING / 16) * cosSquared * (4 + FLATTENING * (4 - 3 * cosSquared));
    const next =
      apart + (1 - c) * FLATTENING * sinAzimuth * (arc + c * sin(arc) * (middle + c * bend));
    if (Math.abs(next - lambda) > 1e-12 && round < 50) {
      lambda = next;
      continue;
    }
    const root = Math.sqrt(1 + cosSquared * ((EQUATOR_RADIUS / POLE_RADIUS) ** 2 - 1));
    const k = (root - 1) / (root + 1);
    const b = k * (1 - (3 / 8) * k * k);
    const shortfall =
      b *
      sin(arc) *
      (middle +
        (b / 4) * (bend - (b / 6) * middle * (4 * sin(arc) ** 2 - 3) * (4 * middle ** 2 - 3)));
    const arrival = atan2(
      cos(from) * sin(lambda),
      cos(from) * sin(to) * cos(lambda) - sin(from) * cos(to),
    );
    const metres = ((POLE_RADIUS * (1 + (k * k) / 4)) / (1 - k)) * (arc - shortfall);
    return [metres, atan2(east, north) / RADIAN, arrival / RADIAN];
  }
}
