/** The platform's views that a layout may name without a package, and that are not widgets. */
const PACKAGES = new Map([
  ['View', 'android.view'],
  ['ViewStub', 'android.view'],
  ['SurfaceView', 'android.view'],
  ['TextureView', 'android.view'],
  ['WebView', 'android.webkit'],
  ['FragmentBreadCrumbs', 'android.app'],
  ['MediaRouteButton', 'android.app'],
]);

export function viewClassName(tag: string): string {
  return `${PACKAGES.get(tag) ?? 'android.widget'}.${tag}`;
}
