import { mix } from "ts-concerns";
import { Agent } from "./agent.js";
import { Model } from "./model.js";
import { Sluggable, Taggable } from "./shared.js";
import { Assignable } from "./ticket/assignable.js";
import { Audited } from "./ticket/audited.js";
import { Closeable } from "./ticket/closeable.js";
import { Commentable } from "./ticket/commentable.js";
import { Escalating } from "./ticket/escalating.js";
import { Mergeable } from "./ticket/mergeable.js";
import { Queued } from "./ticket/queued.js";
import { Searchable } from "./ticket/searchable.js";

export class Ticket extends mix(
  Model,
  Sluggable("subject"),
  Taggable(3),
  Audited,
  Assignable,
  Commentable,
  Closeable,
  Escalating,
  Mergeable,
  Searchable,
  Queued,
) {
  subject = "";
  reporter = new Agent("nobody");
}
