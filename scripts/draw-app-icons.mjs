// Draws the icons of Settings and of the bundled samples.
import { writeFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';

/** `paint` draws around the origin, in a square of 100 units. */
function draw(folder, name, pixels, paint) {
  const canvas = createCanvas(pixels, pixels);
  const pen = canvas.getContext('2d');
  pen.translate(pixels / 2, pixels / 2);
  pen.scale(pixels / 100, pixels / 100);
  paint(pen);
  writeFileSync(
    `resources/${folder}/res/drawable-xxhdpi/${name}.png`,
    canvas.toBuffer('image/png'),
  );
}

function disc(pen, x, y, radius, style) {
  pen.fillStyle = style;
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
}

function plate(pen, top, bottom) {
  const gradient = pen.createLinearGradient(0, -46, 0, 46);
  gradient.addColorStop(0, top);
  gradient.addColorStop(1, bottom);
  disc(pen, 0, 0, 46, gradient);
}

function gear(pen, radius, color) {
  pen.fillStyle = color;
  pen.beginPath();
  for (let tooth = 0; tooth < 8; tooth++) {
    const angle = (tooth * Math.PI) / 4;
    pen.arc(0, 0, radius, angle - 0.15, angle + 0.15);
    pen.arc(0, 0, radius * 0.74, angle + 0.26, angle + Math.PI / 4 - 0.26);
  }
  pen.closePath();
  pen.moveTo(radius * 0.36, 0);
  pen.arc(0, 0, radius * 0.36, 0, 2 * Math.PI);
  pen.fill('evenodd');
}

draw('apps/settings', 'gear', 72, (pen) => gear(pen, 44, '#d5dade'));

draw('apps/settings', 'icon', 144, (pen) => {
  plate(pen, '#718899', '#435563');
  gear(pen, 29, '#f2f5f7');
});

draw('samples/bedside', 'icon', 144, (pen) => {
  plate(pen, '#33261a', '#120d08');
  for (let hour = 0; hour < 12; hour++) {
    const angle = (hour * Math.PI) / 6;
    disc(pen, 36 * Math.sin(angle), 36 * Math.cos(angle), hour % 3 ? 1.4 : 2.4, '#ffb95e');
  }
  Object.assign(pen, {
    strokeStyle: '#ffb95e',
    lineWidth: 4.5,
    lineCap: 'round',
    lineJoin: 'round',
  });
  pen.beginPath();
  pen.moveTo(-15, -10);
  pen.lineTo(0, 0);
  pen.lineTo(22, -16);
  pen.stroke();
});

draw('samples/fireflies', 'icon', 144, (pen) => {
  plate(pen, '#0b1636', '#22566a');
  for (const [x, y, radius] of [
    [-14, 10, 26],
    [17, -13, 19],
    [19, 21, 13],
    [-15, -23, 10],
  ]) {
    const glow = pen.createRadialGradient(x, y, 0, x, y, radius);
    glow.addColorStop(0.18, '#fbffc0');
    glow.addColorStop(0.34, '#c8f05088');
    glow.addColorStop(1, '#a0e04000');
    disc(pen, x, y, radius, glow);
  }
});

draw('samples/galaxy', 'icon', 144, (pen) => {
  plate(pen, '#1b1546', '#070716');
  pen.rotate(-0.6);
  for (let star = 0; star < 64; star++) {
    const radius = 6 + star / 2;
    const angle = (star % 2) * Math.PI + 2.6 * Math.log(radius);
    const [x, y] = [radius * Math.cos(angle), 0.7 * radius * Math.sin(angle)];
    disc(pen, x, y, 3.2 - star / 32, '#9db8ffcc');
  }
  const glow = pen.createRadialGradient(0, 0, 0, 0, 0, 17);
  glow.addColorStop(0.2, '#fff4d8');
  glow.addColorStop(1, '#ffb06000');
  disc(pen, 0, 0, 17, glow);
});

draw('samples/serial-terminal', 'icon', 144, (pen) => {
  plate(pen, '#26333f', '#0e1419');
  Object.assign(pen, { strokeStyle: '#5fdba7', lineWidth: 7, lineCap: 'round', lineJoin: 'round' });
  pen.beginPath();
  pen.moveTo(-22, -15);
  pen.lineTo(-6, 0);
  pen.lineTo(-22, 15);
  pen.moveTo(4, 16);
  pen.lineTo(23, 16);
  pen.stroke();
});
