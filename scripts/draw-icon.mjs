// Renders resources/icon.svg as the PNG that a desktop window needs.
import { readFileSync, writeFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';

const SIZE = 512;

const svg = readFileSync('resources/icon.svg', 'utf8');
const sized = svg.replace('<svg ', `<svg width="${SIZE}" height="${SIZE}" `);
const canvas = createCanvas(SIZE, SIZE);
canvas.getContext('2d').drawImage(await loadImage(Buffer.from(sized)), 0, 0);
writeFileSync('resources/icon.png', canvas.toBuffer('image/png'));
