import { LitElement } from "lit";

/** Registers an element once, so that a page may load the script twice. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

/** A part has no shadow root of its own: the styles of the view that holds it reach what it draws. */
export class Part extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Calls `resized` now and whenever the part's size changes. */
  protected watchSize(resized: () => void): void {
    const observer = new ResizeObserver(resized);
    this.addController({
      hostConnected: () => observer.observe(this),
      hostDisconnected: () => observer.disconnect(),
    });
  }
}
