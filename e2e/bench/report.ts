export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export const ms = (value) => `${value < 10 ? value.toFixed(1) : Math.round(value).toLocaleString('en')} ms`;

export const against = (value, baseline, name) => `${(value / baseline).toFixed(2)} × ${name} (${ms(baseline)})`;

/** Prints a row of the table in docs/performance.md. A missed target is a figure to read, not a failure. */
export function row(work, figure, ratio, memory) {
  console.log(`| ${work} | ${figure} | ${ratio ?? ''} | ${memory ? `${Math.round(memory)} MB` : ''} |`);
}
