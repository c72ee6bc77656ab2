import { optimize } from 'svgo';
const svg = `<svg xmlns="http://www.w3.org/2000/svg"><style>.a { fill: #ff0000 }</style>
  <g><rect class="a" x="0" y="0" width="10.000" height="10"/></g></svg>`;
console.log(optimize(svg, { plugins: ['preset-default', 'convertStyleToAttrs'] }).data);
