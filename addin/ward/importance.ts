export const IMPORTANCES = ["must", "high", "medium", "low", "off"] as const;

export type Importance = (typeof IMPORTANCES)[number];
