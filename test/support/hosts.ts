import { include, mix, prepend } from "ts-concerns";

/** Each way to make a class that has some concerns. A shipped concern has to work through all of them. */
export const WAYS: [string, (...concerns) => any][] = [
  ["mix", (...concerns) => class Host extends mix(...concerns) {}],
  ["include, with a parent", (...concerns) => include(class Host extends class {} {}, ...concerns)],
  ["include, with no parent", (...concerns) => include(class Host {}, ...concerns)],
  ["include, on an ES5 function", (...concerns) => include(function Host() {}, ...concerns)],
  ["prepend", (...concerns) => prepend(class Host {}, ...concerns)],
];
