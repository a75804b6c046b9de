/** Polynomials in one unknown with exact coefficients, the constant one first. */
import { Exact } from "../../values/exact.ts";

export type Polynomial = readonly Exact[];

export function add(first: Polynomial, second: Polynomial): Polynomial {
  const [longer, shorter] = first.length >= second.length ? [first, second] : [second, first];
  return longer.map((coefficient, power) => shorter[power]?.plus(coefficient) ?? coefficient);
}

export function multiply(first: Polynomial, second: Polynomial): Polynomial {
  const product: Exact[] = [];
  for (const [i, a] of first.entries()) for (const [j, b] of second.entries()) addAt(product, i + j, a.times(b));
  return product;
}

export function addAt(coefficients: Exact[], power: number, summand: Exact): void {
  coefficients[power] = coefficients[power]?.plus(summand) ?? summand;
}

export function integralToOne(polynomial: Polynomial): Exact {
  return Exact.sum(polynomial.map((coefficient, power) => coefficient.dividedBy(Exact.count(power + 1))));
}
