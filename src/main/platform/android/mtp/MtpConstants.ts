import { api, java, JavaObject } from '@vm';

/** The formats of playlists, albums and documents that have no data of their own. */
const ABSTRACT_FORMATS = [0xba01, 0xba02, 0xba03, 0xba04, 0xba05, 0xba09, 0xba0a, 0xba0b, 0xba81];

@java('android.mtp.MtpConstants', { since: 12, newable: true, final: true })
export class MtpConstants extends JavaObject {
  @api('(I)Z') static isAbstractObject(format: number): boolean {
    return ABSTRACT_FORMATS.includes(format);
  }
}
