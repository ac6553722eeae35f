// Overriding and aliasing a third party's concern, without changing it for anyone else.
import { Concern, mix } from "ts-concerns";

// Imagine that this one comes from a package.
const Deletable = Concern("Deletable").instanceMethods({
  remove() {
    return "deleted";
  },
});

const Archivable = Concern("Archivable")
  .dependsOn(Deletable)
  .instanceMethods((parent) => ({
    remove() {
      return "archived";
    },
    // The alias: the original method under a new name.
    removeForGood() {
      return parent.remove.call(this);
    },
  }));

class Post extends mix(Archivable) {}
class Session extends mix(Deletable) {}

const post = new Post();
console.log(post.remove(), post.removeForGood(), post instanceof Deletable); // => archived deleted true
console.log(new Session().remove()); // => deleted
