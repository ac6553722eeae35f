// Validating associated records, which may refer to each other. Rules that called each other would never finish, so
// each rule checks its own record alone, and one walk visits every record once.
import { Concern, type InstanceOf, mix } from "ts-concerns";
import { Validations } from "ts-concerns/model";

interface Linked extends InstanceOf<typeof Validations> {
  associated(): Promise<Linked[]>;
}

const Associated = Concern("Associated")
  .dependsOn(Validations)
  .requires<Pick<Linked, "associated">>()
  .instanceMethods({
    async isValidWithAssociated() {
      // A Set visits what is added while it is iterated, and takes each record once.
      const records = new Set<Linked>([this]);
      for (const record of records) for (const other of await record.associated()) records.add(other);
      const verdicts = await Promise.all([...records].map((record) => record.isValidAsync()));
      if (verdicts.slice(1).includes(false)) this.errors.add("base", "has an invalid associated record");
      return !verdicts.includes(false);
    },
  });

class Author extends mix(Associated) {
  books: Book[] = [];
  async associated(): Promise<Linked[]> {
    return this.books;
  }
}

class Book extends mix(Associated) {
  static {
    this.validate(async (book) => {
      if (await book.isTitleTaken()) book.errors.add("title", "is taken");
    });
  }
  title = "Emma";
  constructor(readonly author: Author) {
    super();
    author.books.push(this);
  }
  async isTitleTaken() {
    return this.title === "Emma";
  }
  async associated(): Promise<Linked[]> {
    return [this.author];
  }
}

const author = new Author();
const book = new Book(author);
console.log(await author.isValidWithAssociated(), book.errors.on("title")); // => false [ 'is taken' ]
book.title = "Persuasion";
console.log(await author.isValidWithAssociated(), await book.isValidWithAssociated()); // => true true
