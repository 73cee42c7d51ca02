/** The sources of `Patterns`, in the syntax that Java and JavaScript share. */

const LETTER = 'a-zA-Z\\u00a1-\\u1fff\\u3040-\\ud7ff';
const OCTET = '(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])';
const LABEL = `[${LETTER}0-9](?:[${LETTER}0-9_-]{0,61}[${LETTER}0-9])?`;
const SCHEME = '(?:[hH][tT][tT][pP][sS]?|[rR][tT][sS][pP]|[fF][tT][pP])://';
const CREDENTIALS =
  "(?:[a-zA-Z0-9$_.+!*'(),;?&=%-]{1,64}(?::[a-zA-Z0-9$_.+!*'(),;?&=%-]{1,25})?@)?";
const PORT_AND_PATH = `(?::[0-9]{1,5})?(?:[/?#][${LETTER}0-9;/?:@&=#~.+!*'(),_$%-]*)?`;

export const IP_ADDRESS = `(?:${OCTET}\\.){3}${OCTET}`;
export const DOMAIN_NAME = `(?:(?:${LABEL}\\.)+(?:xn--[a-zA-Z0-9-]{1,59}|[${LETTER}]{2,63})|${IP_ADDRESS})`;
export const WEB_URL = `(?:${SCHEME}${CREDENTIALS})?${DOMAIN_NAME}${PORT_AND_PATH}`;
export const EMAIL_ADDRESS =
  '[a-zA-Z0-9+._%-]{1,256}@[a-zA-Z0-9][a-zA-Z0-9-]{0,64}(?:\\.[a-zA-Z0-9][a-zA-Z0-9-]{0,25})+';
export const PHONE = '(?:\\+[0-9]+[ .-]*)?(?:\\([0-9]+\\)[ .-]*)?[0-9][0-9 .-]+[0-9]';
