// The page's script. The core's deploy/report/page.ts has the HTML that it runs in.
import type { Report } from '@package-splitter/core/report';
import { ArtifactView } from './artifact-view.ts';
import { createElement, getElement } from './dom.ts';
import { formatBytes } from './format.ts';
import { addKeyboardShortcuts } from './keyboard.ts';

startPage(JSON.parse(getElement('data').textContent));

function startPage({ artifacts }: Report): void {
  const artifactMenu = document.querySelector('select');
  const searchBox = document.querySelector('input');
  const [firstArtifact] = artifacts;
  if (!firstArtifact || !artifactMenu || !searchBox) {
    getElement('map').append(createElement('p', 'empty', 'This build made no artifacts.'));
    return;
  }

  for (const { name, size } of artifacts) {
    artifactMenu.append(createElement('option', '', `${name} (${formatBytes(size)})`));
  }
  const view = new ArtifactView(firstArtifact);
  view.search(searchBox.value);

  artifactMenu.addEventListener('change', () => {
    view.showArtifact(artifacts[artifactMenu.selectedIndex] ?? firstArtifact);
    view.search(searchBox.value);
  });
  searchBox.addEventListener('input', () => view.search(searchBox.value));
  addKeyboardShortcuts(searchBox, () => view.zoomOut());
}
