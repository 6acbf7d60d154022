// Arithmetic circuits as clauses. A number is its bits' literals, lowest first.
import { range } from "./measure.mjs";

export class Circuit {
  /** Variable 1 is false. */
  clauses = [[-1]];
  #variables = 1;

  /** @param {number} width */
  inputs = (width) => range(width).map(() => ++this.#variables);

  /** @param {number} a @param {number} b */
  and(a, b) {
    const [out] = this.inputs(1);
    this.clauses.push([-out, a], [-out, b], [out, -a, -b]);
    return out;
  }

  /** @param {number} a @param {number} b */
  xor(a, b) {
    const [out] = this.inputs(1);
    this.clauses.push([-out, a, b], [-out, -a, -b], [out, -a, b], [out, a, -b]);
    return out;
  }

  /** @param {number[]} a @param {number[]} b */
  sum(a, b) {
    let carry = 1;
    const bits = range(Math.max(a.length, b.length)).map((i) => {
      const [x, y, before] = [a[i] ?? 1, b[i] ?? 1, carry];
      const differ = this.xor(x, y);
      carry = -this.and(-this.and(x, y), -this.and(differ, before));
      return this.xor(differ, before);
    });
    return [...bits, carry];
  }

  /** @param {number[]} a @param {number[]} b */
  product(a, b) {
    const rows = b.map((bit) => a.map((other) => this.and(bit, other)));
    return rows.reduce((total, row, shift) => [...total.slice(0, shift), ...this.sum(total.slice(shift), row)]);
  }

  /** Says that two numbers differ. @param {number[]} a @param {number[]} b */
  differ(a, b) {
    this.clauses.push(range(Math.max(a.length, b.length)).map((i) => this.xor(a[i] ?? 1, b[i] ?? 1)));
    return this.clauses;
  }
}
