import pageScript from '@package-splitter/report-ui/main?script=esm';
import pageStyle from '@package-splitter/report-ui/style.css?text';
import type { Report } from './report.ts';

/** The page may run its own script and style, and may load nothing. */
const CONTENT_POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

/** The elements that the page's script fills in. */
const LAYOUT = `<header>
  <h1>Package Splitter <span>report</span></h1>
  <select aria-label="Artifact" autocomplete="off"></select>
  <input type="search" aria-label="Search packages and files"
    placeholder="Search packages and files ( / )" autocomplete="off" spellcheck="false">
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
    <section id="details" class="card" aria-label="Details"
      aria-live="polite" tabindex="-1"></section>
    <section id="left-behind" class="card"></section>
  </aside>
  <div id="problems">
    <section id="duplicates" class="card"></section>
    <section id="misses" class="card"></section>
  </div>
</main>`;

/** The report as one HTML file that needs nothing else. The same report gives the same text. */
export function renderPage(report: Report): string {
  // Without a `<`, nothing in the data can end its element or open a comment.
  const reportJson = JSON.stringify(report).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="package-splitter">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">
<title>Package Splitter report</title>
<link rel="icon" href="data:,">
<style>
${pageStyle}</style>
</head>
<body>
${LAYOUT}
<script id="data" type="application/json">${reportJson}</script>
<script type="module">
${pageScript}</script>
</body>
</html>
`;
}
