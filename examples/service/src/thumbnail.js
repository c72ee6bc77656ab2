const sharp = require('sharp');

exports.handler = async () => {
  const image = sharp({ create: { width: 64, height: 32, channels: 3, background: 'red' } });
  const { info } = await sharp(await image.png().toBuffer())
    .resize(16)
    .toBuffer({ resolveWithObject: true });
  return `${info.width}x${info.height}`;
};
