export interface Holidays {
  /** An ISO country code, with a region if need be: `JP`, `GB-ENG`. */
  country?: string | undefined;
  added: string[];
  removed: string[];
}
