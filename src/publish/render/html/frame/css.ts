/** Marks a template as a style sheet, so that editors colour it and Prettier formats it. */
export const css = String.raw
