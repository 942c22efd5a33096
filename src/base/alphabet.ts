/** The order of names in a list: “Track 2” comes before “Track 10”. */
export const alphabet = new Intl.Collator('en', { numeric: true });
