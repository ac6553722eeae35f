import { BaseModel, beforeSave, column } from "@adonisjs/lucid/orm";
import { mix, Part } from "ts-concerns";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

test("a decorator that calls the class fails at once in a part, and points to included", () => {
  const define = () => {
    class Early extends Part(BaseModel).of<object>() {
      @column() declare slug: string;
    }
    return Early;
  };
  expectError(define, "NO_HOST", "Early", "static included(host)", "decorator");
});

test("called from included, the decorators give the host its column and its hook, and leave the base alone", async () => {
  class Sluggable extends Part(BaseModel).of<Post>() {
    static included(host: typeof Post) {
      column()(host.prototype, "slug");
      beforeSave()(host, "makeSlug");
    }
    static makeSlug(post: Post) {
      post.slug = post.title.toLowerCase();
    }
    declare slug: string;
  }
  class Post extends mix(BaseModel, Sluggable) {
    @column() declare title: string;
  }
  const inserted: object[] = [];
  Post.useAdapter({ insert: async (_: unknown, row: object) => void inserted.push(row) } as any);
  await new Post().merge({ title: "Hello" }).save();
  expect([inserted, Post.table]).toEqual([[{ title: "Hello", slug: "hello" }], "posts"]);
  expect(BaseModel.$columnsDefinitions?.has("slug")).toBeFalsy();
});
