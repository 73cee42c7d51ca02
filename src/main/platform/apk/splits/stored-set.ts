/** A device keeps the whole set, so that it chooses again when its level, density or language changes. */
export const storedSetPath = (packageName: string) => `/data/system/packages/${packageName}.apks`;
