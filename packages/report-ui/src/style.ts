export const style = `
:root {
  color-scheme: light dark;
  --page: #f3f4f7; --card: #fff; --line: #dcdfe6; --text: #1a1f2b; --soft: #596175;
  --accent: #1f5bd0; --warn: #fbe3b3; --saturation: 62%; --group: 76%; --step: 4%; --leaf: 90%;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #101319; --card: #191d26; --line: #2e3442; --text: #e9ecf3; --soft: #9ea7ba;
    --accent: #8ab4ff; --warn: #654712; --saturation: 34%; --group: 20%; --step: 3%; --leaf: 33%;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  display: flex; flex-direction: column; gap: 12px; height: 100vh; margin: 0; padding: 12px 16px 16px;
  background: var(--page); color: var(--text);
  font: 13px/1.45 system-ui, -apple-system, 'Segoe UI', 'Liberation Sans', sans-serif;
}
h1, h2, h3, p, ul, ol { margin: 0; padding: 0; list-style: none; }
h1 { margin-right: 8px; font-size: 16px; }
h1 span { color: var(--soft); font-weight: 400; }
h2 { font-size: 13px; }
h3, .kind { color: var(--soft); font-size: 11px; font-weight: 600; letter-spacing: .05em; text-transform: uppercase; }
h3 { margin: 16px 0 6px; }
code { font-family: var(--mono); }
button, input, select { color: inherit; font: inherit; }
button { padding: 0; border: 0; background: none; text-align: left; cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -1px; }

header { display: flex; flex-wrap: wrap; align-items: center; gap: 12px; }
input, select { height: 34px; max-width: 100%; padding: 0 10px; border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
input { width: 380px; margin-left: auto; }
main { display: grid; flex: 1; grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) 380px; gap: 12px; min-height: 0; }
.card { min-width: 0; padding: 12px 14px; overflow: auto; overflow-wrap: anywhere; border: 1px solid var(--line); border-radius: 10px; background: var(--card); }
aside { display: flex; flex-direction: column; grid-area: 1 / 2 / 3; gap: 12px; min-height: 0; }
#results { flex: none; max-height: 38%; }
#results h3 { margin-top: 0; }
#details { flex: 1; }
#details h2 { font-size: 17px; }
#problems { display: grid; grid-template-columns: 2fr 3fr; gap: 12px; }
#problems .card { max-height: 21vh; }
#problems h2 { margin-bottom: 4px; }

#chart { display: flex; flex-direction: column; padding: 8px; overflow: hidden; }
.bar { display: flex; justify-content: space-between; gap: 16px; padding: 2px 6px 8px; }
#keys { flex: none; }
#crumbs > * + *::before { display: inline-block; margin: 0 7px; color: var(--soft); content: '\\203A'; }
#map { position: relative; flex: 1; overflow: hidden; }
.empty { padding: 48px; color: var(--soft); text-align: center; }
.cell {
  position: absolute; display: flex; flex-direction: column; overflow: hidden; white-space: nowrap;
  border-radius: 4px; box-shadow: inset 0 0 0 1px var(--card); font-size: 11px; line-height: 15px;
  background: hsl(var(--hue) var(--saturation) calc(var(--group) + var(--depth) * var(--step)));
}
.cell.file { background: hsl(var(--hue) var(--saturation) var(--leaf)); }
.cell.rest { background: repeating-linear-gradient(135deg, #8882 0 2px, #0000 0 6px) hsl(var(--hue) 18% var(--leaf)); }
.cell.nested { flex-direction: row; align-items: flex-start; }
.cell span { max-width: 100%; padding: 0 5px; overflow: hidden; text-overflow: ellipsis; }
.cell .name, .cell.nested .size { padding-top: 4px; }
.cell.package .name { font-weight: 600; }
.cell .size { color: inherit; font-size: inherit; opacity: .75; }
.cell:hover { box-shadow: inset 0 0 0 1px var(--text); }
.cell.faded { background: var(--page); color: var(--soft); }
.cell.selected { box-shadow: inset 0 0 0 2px var(--text); }
.cell:focus-visible { outline-width: 3px; outline-offset: -3px; }

.note, .size { color: var(--soft); font-size: 12px; }
.facts { margin-top: 8px; color: var(--soft); }
.facts strong { margin-right: 10px; color: var(--text); font-size: 20px; }
.link, .more { color: var(--accent); }
.link:hover, .more:hover { text-decoration: underline; }
.more { margin-top: 4px; }
.row { display: grid; grid-template-columns: 1fr auto; column-gap: 12px; width: calc(100% + 12px); margin: 0 -6px; padding: 3px 6px; border-radius: 6px; }
.row:hover { background: var(--page); }
.row .note { grid-column: 1 / 3; }
.problem { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; padding: 3px 0; }
.badge { margin-left: 4px; padding: 1px 7px; border-radius: 9px; background: var(--page); font-size: 11px; }
.badge.warn { background: var(--warn); }
.chain { margin-top: 8px; }
.chain li { position: relative; margin-left: 4px; padding: 0 0 9px 16px; }
.chain li::before { position: absolute; top: 9px; bottom: -9px; left: 0; border-left: 1px solid var(--line); content: ''; }
.chain li::after { position: absolute; top: 5px; left: -4px; width: 5px; height: 5px; border: 2px solid var(--accent); border-radius: 50%; background: var(--card); content: ''; }
.chain li:last-child::before { display: none; }
.chain li:last-child::after { background: var(--accent); }
.chain li:last-child .step { font-weight: 600; }
.step { display: block; }

@media (max-width: 860px) {
  body { height: auto; }
  main, #problems { display: flex; flex-direction: column; }
  input { width: 100%; }
  aside { display: contents; }
  #results { order: -1; max-height: 35vh; }
  #details { flex: none; }
  #chart { height: 65vh; }
  #keys { display: none; }
  #problems .card { max-height: 50vh; }
}
`;
