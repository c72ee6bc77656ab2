import { Jimp, loadFont, measureText } from 'jimp';
import { SANS_16_BLACK } from 'jimp/fonts';
const font = await loadFont(SANS_16_BLACK);
const image = new Jimp({ width: 64, height: 24, color: 0xffffffff });
image.print({ font, x: 2, y: 2, text: 'Hello' });
console.log(measureText(font, 'Hello'), image.hash(), (await image.getBuffer('image/bmp')).length);
