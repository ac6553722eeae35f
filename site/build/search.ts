import type { DefaultTheme } from "vitepress";

// VitePress sends the source of the functions under `miniSearch` to the browser, so they can use nothing around them.
export const search: DefaultTheme.LocalSearchOptions = {
  // Leaves the text of the popups out of the index.
  _render: (source, env, md) => md.render(source, { ...env, isForSearch: true }),

  miniSearch: {
    options: {
      // Each pair of neighbouring words is a term too. A message is mostly common words, and is known by their order.
      tokenize(text) {
        const words: string[] = text.replaceAll(/&#?\w+;/g, " ").match(/[\p{L}\p{N}]+/gu) ?? [];
        if (words.length === 1) return words;
        const pairs = words.slice(1).map((word, index) => `${words[index]} ${word}`);
        // A word such as "a" counts only in its pairs. Alone, it would be marked inside every title that has the letter.
        return [...pairs, ...words.filter((word) => word.length > 2)];
      },
    },
    searchOptions: {
      // Only the last word can be unfinished.
      prefix: (term, index, terms) => index === terms.length - 1 && term.length > 1,
      fuzzy: (term) => (term.length > 5 && !term.includes(" ") ? 1 : false),
      boostTerm: (term) => (term.includes(" ") ? 3 : 1),
      // The manual's own pages come before the source files and the changelog.
      boostDocument: (id: string) => (/\.ts\.html|\/repository\//.test(id) ? 0.3 : 1),
    },
  },
};
