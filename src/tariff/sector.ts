/** What a tariff sells. */
export const SECTORS = ["heat", "gas", "electricity", "water", "wastewater"] as const;
export type Sector = (typeof SECTORS)[number];
