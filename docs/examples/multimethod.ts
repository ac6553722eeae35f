// A multimethod over two hierarchies that know nothing of it, and over primitives.
import { multimethod } from "ts-concerns/dispatch";

class Searcher {
  constructor(readonly term: string) {}
}
class FuzzySearcher extends Searcher {}

class Text {
  constructor(readonly words: string[]) {}
}
class Scan extends Text {}

const search = multimethod("search")
  .on([Searcher, Text], (searcher, text) => text.words.filter((word) => word === searcher.term))
  .on([FuzzySearcher, Text], (searcher, text) => text.words.filter((word) => word.startsWith(searcher.term)))
  .on([String, String], (term, line) => line.split(" ").filter((word) => word === term));

const words = ["cat", "catalogue"];
console.log(search(new Searcher("cat"), new Scan(words)).join()); // => cat
console.log(search(new FuzzySearcher("cat"), new Text(words)).join()); // => cat,catalogue
console.log(search("a", "a b a").length); // => 2

search.on([Searcher, Scan], () => []);
try {
  search(new FuzzySearcher("cat"), new Scan(words));
} catch (error) {
  console.log(String(error));
  // => ConcernError: search(#<FuzzySearcher>, #<Scan>) is ambiguous between [FuzzySearcher, Text], [Searcher, Scan]. Add a handler that is as specific as each.
}
