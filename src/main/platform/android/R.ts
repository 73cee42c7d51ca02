/**
 * The ids of Android's public resources, named as in `android.R`: `R.attr.textColor`,
 * `R.style.Theme_Holo_Light`. scripts/read-system-facts.mjs writes the table.
 */
import ids from './resource-ids.json';

export const R: { readonly [Type in keyof typeof ids]: Readonly<(typeof ids)[Type]> } = ids;
