import { render } from 'preact';
import type { Controller } from './controller.js';
import { App } from './views/app.js';
import './views/panel.css';

/** Draws the panel in an element, which it fills. A host that `hasTheme` sets VS Code's colour variables itself. */
export function mountPanel(element: HTMLElement, controller: Controller, { hasTheme = false } = {}): void {
  element.classList.add('satlens-panel', ...(hasTheme ? [] : ['default-theme']));
  render(<App controller={controller} />, element);
}
