// Import this before Vue or React DOM, which look for a document when they load.
import { Window } from "happy-dom";

const window = new Window();
const { document, Element, HTMLElement, SVGElement } = window;
Object.assign(globalThis, { window, document, Element, HTMLElement, SVGElement });
