export const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];
