import { describeNode } from '../../../../report-ui/src/details.ts';
import { createDom } from '../../../../report-ui/src/dom.ts';
import { startPage, type Parts } from '../../../../report-ui/src/main.ts';
import { showProblems } from '../../../../report-ui/src/problems.ts';
import { searchTree } from '../../../../report-ui/src/search.ts';
import style from '@package-splitter/report-ui/style.css?text';
import { squarify } from '../../../../report-ui/src/treemap/layout.ts';
import { buildTree } from '../../../../report-ui/src/treemap/tree.ts';
import { createTreemap } from '../../../../report-ui/src/treemap/view.ts';
import { explainDependency, explainFile } from './explain-reasons.ts';
import type { Report } from './report.ts';

const parts: Parts = {
  buildTree,
  createDom,
  createTreemap,
  describeNode,
  explainDependency,
  explainFile,
  searchTree,
  showProblems,
  squarify,
};

/** The report as one HTML file that needs nothing else. The same report gives the same text. */
export function renderPage(report: Report): string {
  // Without a `<`, nothing in the data can end its element or open a comment.
  const data = JSON.stringify(report).replaceAll('<', '\\u003c');
  const sources = Object.entries(parts).map(([name, part]) => `${name}: ${part.toString()}`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="package-splitter">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<title>Package Splitter report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<header>
  <h1>Package Splitter <span>report</span></h1>
  <select aria-label="Artifact" autocomplete="off"></select>
  <input type="search" aria-label="Search packages and files" placeholder="Search packages and files ( / )" autocomplete="off" spellcheck="false">
</header>
<noscript>This page needs JavaScript. The same data is in report.json.</noscript>
<main>
  <section id="chart" class="card">
    <div class="bar">
      <nav id="crumbs" aria-label="Zoom"></nav>
      <span id="keys" class="note">Click or Enter opens · Arrows move · Esc goes back</span>
    </div>
    <div id="map" role="group" aria-label="Treemap of files by size" aria-describedby="keys"></div>
  </section>
  <aside>
    <section id="results" class="card" aria-label="Search results" hidden></section>
    <section id="details" class="card" aria-label="Details" aria-live="polite" tabindex="-1"></section>
  </aside>
  <div id="problems">
    <section id="duplicates" class="card"></section>
    <section id="misses" class="card"></section>
  </div>
</main>
<script id="data" type="application/json">${data}</script>
<script type="module">
(${startPage.toString()})(JSON.parse(document.getElementById('data').textContent), {
${sources.join(',\n')}
});
</script>
</body>
</html>
`;
}
