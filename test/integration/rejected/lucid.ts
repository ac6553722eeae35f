import { BaseModel } from "@adonisjs/lucid/orm";
import { Concern, mix } from "ts-concerns";
import { Callbacks } from "ts-concerns/model";

// @error The static member 'before' clashes
mix(BaseModel, Concern("Paged").classMethods({ before(id: number) { return id; } }));
// @error The static member 'before' clashes
mix(BaseModel, Callbacks("publish"));

const Paged = Concern("Paged").partOf<Post>().classMethods({ before(id: number) { return id; } });
// @error The static member 'before' clashes
export class Post extends mix(BaseModel, Paged) {}
