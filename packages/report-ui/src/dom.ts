type Child = Node | string;

/** A string only ever becomes a text node, so a name in the report cannot become markup. */
export function createElement(
  tag: keyof HTMLElementTagNameMap,
  className: string,
  ...children: Child[]
): HTMLElement {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function createButton(
  className: string,
  onClick: () => void,
  ...children: Child[]
): HTMLElement {
  const button = createElement('button', className, ...children);
  button.addEventListener('click', onClick);
  return button;
}

export function getElement(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  return element;
}
