import { mix } from "ts-concerns";
import { Column, Entity } from "typeorm";
import { ApplicationRecord } from "./application-record.js";
import { Sluggable, Taggable } from "./factories.js";
import { Assignable } from "./ticket/assignable.js";
import { Audited } from "./ticket/audited.js";
import { Closeable } from "./ticket/closeable.js";
import { Commentable } from "./ticket/commentable.js";
import { Escalating } from "./ticket/escalating.js";
import { Mergeable } from "./ticket/mergeable.js";
import { Queued } from "./ticket/queued.js";
import { Searchable } from "./ticket/searchable.js";

@Entity()
export class Ticket extends mix(
  ApplicationRecord,
  Sluggable("subject"),
  Taggable(2),
  Audited,
  Assignable,
  Commentable,
  Closeable,
  Escalating,
  Mergeable,
  Searchable,
  Queued,
) {
  @Column("text") subject = "";
}
