import sharp from 'sharp';
const create = { width: 32, height: 16, channels: 3, background: 'teal' };
const webp = await sharp({ create }).webp({ lossless: true }).toBuffer();
const { data, info } = await sharp(webp).resize(8).raw().toBuffer({ resolveWithObject: true });
console.log(info.width, info.height, [...data.subarray(0, 3)]);
