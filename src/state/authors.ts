/** The layers whose hooks are running, outermost first. The last is the author of what gets declared meanwhile. */
export const authors: object[] = [];
