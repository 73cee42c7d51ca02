/** The packages that Android itself provides. The support libraries only look as if it did. */
const PLATFORM_PACKAGES =
  /^(android\.(?!support\.|arch\.|databinding\.)|javax?\.|dalvik\.|libcore\.|sun\.misc\.|com\.android\.(internal|org|future)\.|org\.(json|w3c\.dom|xml\.sax|xmlpull|apache\.http|apache\.commons\.logging)\.)/;

export const isPlatformName = (name: string): boolean => PLATFORM_PACKAGES.test(name);
