const { Resvg } = require('@resvg/resvg-js');
const svg =
  '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4"><rect width="8" height="4" fill="teal"/></svg>';
const image = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
console.log(image.width, image.height, [...image.pixels.subarray(0, 4)]);
