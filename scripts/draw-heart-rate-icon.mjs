// Draws the icon of the heart-rate sample.
import { writeFileSync } from 'node:fs';
import { createCanvas, Path2D } from '@napi-rs/canvas';

const canvas = createCanvas(144, 144);
const pen = canvas.getContext('2d');
pen.translate(72, 72);
pen.fillStyle = '#1e1e2d';
pen.arc(0, 0, 66, 0, 2 * Math.PI);
pen.fill();
pen.translate(0, 4);
pen.fillStyle = '#ff4d6d';
pen.fill(new Path2D('M0 42C-24 24-46 8-46-14C-46-42-12-50 0-24C12-50 46-42 46-14C46 8 24 24 0 42'));
Object.assign(pen, { strokeStyle: '#ffffff', lineWidth: 5, lineCap: 'round', lineJoin: 'round' });
pen.stroke(new Path2D('M-30-2H-15L-8-15L3 14L11-2H30'));
writeFileSync(
  'resources/samples/heart-rate/res/drawable-xxhdpi/icon.png',
  canvas.toBuffer('image/png'),
);
