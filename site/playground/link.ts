import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { State } from "../state.ts";

/** Browsers refuse history updates that come much faster than this. */
const WRITE_EVERY_MS = 350;

function readFragment(): State {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

function fragment(state: State): string {
  const given = Object.entries(state).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return `#${new URLSearchParams(given)}`;
}

/** The playground's state, kept in the URL's fragment. */
export class Link implements ReactiveController {
  state = readFragment();

  readonly #host: ReactiveControllerHost;
  #cooldown: ReturnType<typeof setTimeout> | undefined;
  #unwritten = false;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener("hashchange", this.#follow);
    addEventListener("beforeunload", this.#flush);
  }

  hostDisconnected(): void {
    removeEventListener("hashchange", this.#follow);
    removeEventListener("beforeunload", this.#flush);
  }

  /** Changes the state in place, as typing does. */
  replace(state: State): void {
    this.state = state;
    this.#unwritten = true;
    if (this.#cooldown === undefined) this.#writeAndRest();
    this.#host.requestUpdate();
  }

  /** Changes the state so that Back returns to the present one. */
  push(state: State): void {
    this.#flush();
    this.state = state;
    history.pushState(null, "", fragment(state));
    this.#host.requestUpdate();
  }

  #writeAndRest(): void {
    this.#cooldown = this.#unwritten ? setTimeout(() => this.#writeAndRest(), WRITE_EVERY_MS) : undefined;
    this.#flush();
  }

  readonly #flush = (): void => {
    if (this.#unwritten) history.replaceState(null, "", fragment(this.state));
    this.#unwritten = false;
  };

  readonly #follow = (): void => {
    this.#unwritten = false;
    this.state = readFragment();
    this.#host.requestUpdate();
  };
}
