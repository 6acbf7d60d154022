import { css } from "lit";

/** What every shadow root starts from. */
export const baseStyles = css`
  :host { display: block; }
  *, *::before, *::after { box-sizing: border-box; }
  h1, h2, p, ul { margin: 0; padding: 0; }
  ul { list-style: none; }
  button, select { font: inherit; color: inherit; cursor: pointer; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
  summary { width: fit-content; padding: 3px 0; font-size: 0.87em; color: var(--muted); cursor: pointer; }
  .muted { color: var(--muted); }
  .unseen {
    position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap;
  }
  .button {
    padding: 4px 14px; border: 1px solid var(--edge); border-radius: 8px; background: var(--surface); font-weight: 600;
  }
  .icon-button {
    display: grid; place-items: center; flex: none; width: 32px; height: 32px; padding: 0;
    border: 0; border-radius: 8px; background: none; color: var(--muted);
  }
  .icon-button:hover { background: var(--sunken); color: var(--ink); }
  .icon-button[aria-disabled="true"] { opacity: 0.4; background: none; cursor: default; }
  .icon {
    width: 18px; height: 18px; flex: none; fill: none;
    stroke: currentColor; stroke-width: 1.8; stroke-linecap: round; stroke-linejoin: round;
  }
  @media (prefers-reduced-motion: reduce) {
    * { transition: none !important; animation: none !important; }
  }
`;
