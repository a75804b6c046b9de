/** For lists of any length, which `Math.max(...list)` is not. */
export const largest = (lengths: readonly number[]): number => lengths.reduce((most, each) => Math.max(most, each), 0);

export const sum = (lengths: readonly number[]): number => lengths.reduce((total, each) => total + each, 0);
