// What the benchmarks share.
import { cpus } from "node:os";

export const machine = () => `${cpus().length} × ${cpus()[0]?.model.trim()}, Node ${process.versions.node}`;

/** The value that a share of the figures lie below. @param {number[]} figures @param {number} share */
export function percentile(figures, share) {
  return figures.toSorted((a, b) => a - b)[Math.min(Math.floor(figures.length * share), figures.length - 1)];
}

/** @param {number[]} figures */
export const median = (figures) => percentile(figures, 0.5);

/** @param {number} figure */
export const rounded = (figure) => Number(figure.toPrecision(3));

/** The milliseconds that an action takes. @param {() => unknown} action */
export async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** @typedef {(bound: number) => number} Random a whole number from 0 to just below `bound` */

/** Marsaglia's xorshift, so that every run draws the same inputs. @param {number} seed @returns {Random} */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b9) || 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

/** @param {number} length */
export const range = (length) => Array.from({ length }, (_, index) => index);
