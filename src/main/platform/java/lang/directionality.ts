/** `Character.getDirectionality`, from the properties that the JavaScript engine knows. */
import { characterTest } from './unicode';

const ARABIC_BLOCKS =
  '\\u0600-\\u07bf\\u0860-\\u08ff\\ufb50-\\ufdff\\ufe70-\\ufefe\\u{1ee00}-\\u{1eeff}';
const OTHER_RIGHT_TO_LEFT =
  '\\u0590-\\u05ff\\u07c0-\\u085f\\u200f\\ufb1d-\\ufb4f\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1edff}';

/** `Character`'s constants, each with its characters. The first that matches wins. */
const CLASSES = (
  [
    [-1, '\\p{Cn}'], // undefined
    [10, '[\\n\\r\\x1c-\\x1e\\x85\\u2029]'], // paragraph separator
    [11, '[\\t\\v\\x1f]'], // segment separator
    [7, '[,./:\\xa0\\u060c\\u202f\\u2044\\uff0c\\uff0e\\uff0f\\uff1a]'], // common number separator
    [12, '[\\f\\p{Z}]'], // whitespace
    [14, '\\u202a'], // the embeddings and overrides, and their end
    [16, '\\u202b'],
    [18, '\\u202c'],
    [15, '\\u202d'],
    [17, '\\u202e'],
    [3, '[\\d\\xb2\\xb3\\xb9\\u06f0-\\u06f9\\u2070\\u2074-\\u2079\\u2080-\\u2089\\uff10-\\uff19]'], // European number
    [4, '[-+\\u207a\\u207b\\u208a\\u208b\\u2212\\uff0b\\uff0d]'], // its separator
    [5, '[#%\\p{Sc}\\xb0\\xb1\\u066a\\u2030-\\u2034]'], // its terminator
    [6, '[\\u0600-\\u0605\\u0660-\\u0669\\u066b\\u066c\\u06dd]'], // Arabic number
    [8, '[\\p{Mn}\\p{Me}]'], // non-spacing mark
    [2, `[${ARABIC_BLOCKS}]`],
    [1, `[${OTHER_RIGHT_TO_LEFT}]`],
    [0, '\\u200e'],
    [9, '[\\p{Cc}\\p{Cf}]'], // boundary neutral
    [13, '(?=\\p{Script=Common})[\\p{P}\\p{S}\\p{No}]'], // other neutral
  ] as const
).map(([value, source]) => [value, characterTest(source)] as const);

export function directionalityOf(codePoint: number): number {
  return CLASSES.find(([, test]) => test(codePoint))?.[0] ?? 0;
}
