import { java, JavaObject } from '@vm';

/** It holds only constants, which javac inlines. */
@java('android.hardware.usb.UsbConstants', { since: 12, newable: true, final: true })
export class UsbConstants extends JavaObject {}
