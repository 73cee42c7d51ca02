import type { Canvas } from '@android/graphics/Canvas';
import type { Rect } from '@android/graphics/Rect';
import { javaInterface } from '@vm';
import type { Surface } from './Surface';

export interface SurfaceCallback {
  surfaceCreated(holder: SurfaceHolder): void;
  surfaceChanged(holder: SurfaceHolder, format: number, width: number, height: number): void;
  surfaceDestroyed(holder: SurfaceHolder): void;
}
export const SurfaceCallback = javaInterface<SurfaceCallback>(
  'android.view.SurfaceHolder$Callback',
  {
    methods: {
      surfaceCreated: '(Landroid/view/SurfaceHolder;)V',
      surfaceChanged: '(Landroid/view/SurfaceHolder;III)V',
      surfaceDestroyed: '(Landroid/view/SurfaceHolder;)V',
    },
  },
);

export interface SurfaceCallback2 extends SurfaceCallback {
  surfaceRedrawNeeded(holder: SurfaceHolder): void;
}
export const SurfaceCallback2 = javaInterface<SurfaceCallback2>(
  'android.view.SurfaceHolder$Callback2',
  {
    since: 9,
    extends: [SurfaceCallback],
    methods: { surfaceRedrawNeeded: '(Landroid/view/SurfaceHolder;)V' },
  },
);

export interface SurfaceHolder {
  addCallback(callback: SurfaceCallback): void;
  removeCallback(callback: SurfaceCallback): void;
  getSurface(): Surface;
  getSurfaceFrame(): Rect;
  isCreating(): boolean;
  setType(type: number): void;
  setFormat(format: number): void;
  setFixedSize(width: number, height: number): void;
  setSizeFromLayout(): void;
  setKeepScreenOn(keep: boolean): void;
  lockCanvas(): Canvas | null;
  lockCanvasArea(dirty: Rect | null): Canvas | null;
  lockHardwareCanvas(): Canvas | null;
  unlockCanvasAndPost(canvas: Canvas): void;
}
export const SurfaceHolder = javaInterface<SurfaceHolder>('android.view.SurfaceHolder', {
  methods: {
    addCallback: '(Landroid/view/SurfaceHolder$Callback;)V',
    removeCallback: '(Landroid/view/SurfaceHolder$Callback;)V',
    getSurface: '()Landroid/view/Surface;',
    getSurfaceFrame: '()Landroid/graphics/Rect;',
    isCreating: '()Z',
    setType: '(I)V',
    setFormat: '(I)V',
    setFixedSize: '(II)V',
    setSizeFromLayout: '()V',
    setKeepScreenOn: '(Z)V',
    lockCanvas: ['()Landroid/graphics/Canvas;', { blocks: true }],
    lockCanvasArea: [
      'lockCanvas(Landroid/graphics/Rect;)Landroid/graphics/Canvas;',
      { blocks: true },
    ],
    lockHardwareCanvas: ['()Landroid/graphics/Canvas;', { since: 26, blocks: true }],
    unlockCanvasAndPost: '(Landroid/graphics/Canvas;)V',
  },
});
