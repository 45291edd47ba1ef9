/** Marks a template literal as CSS, so that editors highlight it and Prettier formats it. */
export const css = String.raw
