// Draws the images of the bundled dream. Run it, then `npm run apks -- resources/samples/bouncer`.
import { writeFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';

const RESOURCES = new URL('../resources/samples/bouncer/res/', import.meta.url);
const NIGHT = '#141437';

/** `draw` works in a square from -1 to 1. */
function save(name, size, draw) {
  const canvas = createCanvas(size, size);
  const context = canvas.getContext('2d');
  context.setTransform(size / 2, 0, 0, size / 2, size / 2, size / 2);
  draw(context);
  writeFileSync(new URL(`${name}.png`, RESOURCES), canvas.encodeSync('png'));
}

function disc(context, color, x, y, radius) {
  context.fillStyle = color;
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

function streaks(context, color, width, lines) {
  Object.assign(context, { strokeStyle: color, lineWidth: width, lineCap: 'round' });
  context.beginPath();
  for (const [from, to, y] of lines) {
    context.moveTo(from, y);
    context.lineTo(to, y);
  }
  context.stroke();
}

/** A lit ball, with `markings` on its surface. */
function globe(context, radius, [light, dark], markings) {
  context.save();
  context.scale(radius, radius);
  context.beginPath();
  context.arc(0, 0, 1, 0, 2 * Math.PI);
  context.clip();
  const body = context.createLinearGradient(-0.7, -0.8, 0.7, 0.8);
  body.addColorStop(0, light);
  body.addColorStop(1, dark);
  disc(context, body, 0, 0, 1.1);
  markings(context);
  context.fillStyle = '#1b124a38';
  context.beginPath();
  context.rect(-1, -1, 2, 2);
  context.arc(-0.2, -0.22, 1.02, 0, 2 * Math.PI);
  context.fill('evenodd');
  context.restore();
}

function halfRing(context, from) {
  for (const [color, width, size] of [
    ['#ffe9c4', 0.085, 0.93],
    ['#f7b56e', 0.05, 0.79],
  ]) {
    Object.assign(context, { strokeStyle: color, lineWidth: width, lineCap: 'round' });
    context.beginPath();
    context.ellipse(0, 0, size, size - 0.62, -0.35, from, from + Math.PI);
    context.stroke();
  }
}

function ringed(context) {
  halfRing(context, Math.PI);
  globe(context, 0.6, ['#ffd166', '#f2784b'], () => {
    context.rotate(-0.35);
    streaks(context, '#fff3d055', 0.16, [
      [-1, 0.3, -0.55],
      [-0.3, 1, -0.15],
      [-1, -0.6, -0.15],
    ]);
    context.rotate(0.35);
  });
  halfRing(context, 0);
}

const cratered = (colors, shade) => (context) =>
  globe(context, 0.98, colors, () => {
    for (const crater of [
      [-0.38, -0.35, 0.22],
      [0.35, 0.15, 0.28],
      [-0.3, 0.5, 0.14],
      [0.3, -0.55, 0.11],
      [-0.75, 0.12, 0.09],
    ]) {
      disc(context, shade, ...crater);
    }
  });

const banded = (colors, shade) => (context) =>
  globe(context, 0.98, colors, () => {
    streaks(context, '#ffffff50', 0.17, [
      [-1, 0.1, -0.6],
      [0.45, 1, -0.6],
      [-0.45, 1, 0.12],
      [-1, -0.1, 0.72],
    ]);
    streaks(context, shade, 0.17, [
      [-1, 0.45, -0.25],
      [-1, -0.55, 0.42],
      [-0.2, 1, 0.44],
    ]);
  });

function ocean(context) {
  globe(context, 0.98, ['#5ad1ff', '#2f6bea'], () => {
    streaks(context, '#6ee7a8', 0.3, [
      [-1, -0.15, -0.5],
      [-0.7, -0.4, -0.24],
      [0.25, 1, 0.1],
      [0.05, 0.5, 0.37],
      [-0.6, -0.5, 0.55],
    ]);
    streaks(context, '#ffffffd8', 0.12, [
      [0.05, 0.6, -0.55],
      [0.3, 0.8, -0.4],
      [-0.85, -0.2, 0.18],
      [-0.2, 0.25, 0.74],
    ]);
  });
}

function star(context) {
  Object.assign(context, {
    fillStyle: '#ffe27a',
    strokeStyle: '#ffe27a',
    lineWidth: 0.24,
    lineJoin: 'round',
  });
  context.beginPath();
  for (let point = 0; point < 10; point++) {
    const [reach, angle] = [point % 2 ? 0.44 : 0.86, (point * Math.PI) / 5];
    context.lineTo(reach * Math.sin(angle), -reach * Math.cos(angle));
  }
  context.closePath();
  context.fill();
  context.stroke();
}

const BODIES = {
  ringed,
  ocean,
  star,
  moon: cratered(['#f6f3ff', '#aaa6d8'], '#7f79b855'),
  ember: cratered(['#ff9a76', '#e0416b'], '#a81f5050'),
  violet: banded(['#d59bff', '#7048e8'], '#4c2bb855'),
  mint: banded(['#9bf6d6', '#17a9b0'], '#0b7d8a50'),
};

for (const [name, draw] of Object.entries(BODIES)) {
  save(`drawable-nodpi/${name}`, name === 'ringed' ? 384 : 256, draw);
}

save('drawable-xxhdpi/icon', 144, (context) => {
  disc(context, NIGHT, 0, 0, 0.96);
  for (const dot of [
    [-0.45, -0.58, 0.04],
    [0.5, 0.55, 0.05],
    [0.15, -0.72, 0.025],
  ])
    disc(context, '#fff', ...dot);
  context.scale(0.8, 0.8);
  ringed(context);
});
