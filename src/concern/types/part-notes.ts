// How the checks of a concern read a part class, which `compose/parts` makes. Its members may have types that are inferred from the host's, and the host's
// type is made from its parts. So these helpers look at keys and at the `~part` note, and never compare two classes.

/** What `Part(…).of()` notes about the class that it returns. A class's note is joined with those that it inherits. */
interface PartNote {
  readonly needs: object;
  readonly staticNeeds: object;
  readonly rules: object;
  /** The part classes that it depends on, directly or not, as an intersection. */
  readonly beneath: unknown;
  /** See `LevelsOf`. */
  readonly levels: unknown;
}

export interface AnyPartClass {
  readonly "~part": PartNote;
}

/** With `infer` the compiler would compare the joined notes with each other, and so look into their hosts. */
export type NoteOf<Value> = [Value] extends [AnyPartClass] ? Value["~part"] : never;

/**
 * A host inherits the notes of its parts, and must not pass for a part. So each part has a level, "+", which `mix`
 * notes as `~hosted`. A part whose base is itself a host also has the next level, "++", which is not hosted yet.
 */
export type LevelsOf<Value> = [Value] extends [{ readonly "~part": { readonly levels: infer Levels } }]
  ? keyof Levels & string
  : never;

export type HostedLevelsOf<Value> = [Value] extends [{ readonly "~hosted": infer Levels }]
  ? keyof Levels & string
  : never;

export type IsPartClass<Value> = unknown extends Value
  ? false
  : [LevelsOf<Value>] extends [HostedLevelsOf<Value>]
    ? false
    : true;

/** The levels of the part classes in a list, or `never` if it has none. */
export type LevelsIn<Concerns, Found = never> = Concerns extends readonly [infer Next, ...infer Rest]
  ? LevelsIn<Rest, IsPartClass<Next> extends true ? LevelsOf<Next> | Found : Found>
  : Found;

/** The part classes that those of a list depend on, as an intersection. With `Itself`, those of the list as well. */
export type PartsBeneath<Concerns, Itself = false, Found = object> = Concerns extends readonly [
  infer Next,
  ...infer Rest,
]
  ? PartsBeneath<
      Rest,
      Itself,
      IsPartClass<Next> extends true ? Found & NoteOf<Next>["beneath"] & (Itself extends true ? Next : unknown) : Found
    >
  : Found;

/**
 * Whether `Joined` is an intersection that has `Part` already. If it is not, the union below stays a union, which the
 * compiler tells from `Joined` without looking at any member. `NoInfer` keeps it from looking in order to infer.
 */
type HasPart<Joined, Part> =
  (<Probe>() => Probe extends NoInfer<Joined> ? 1 : 2) extends <Probe>() => Probe extends NoInfer<
    Joined | (Joined & Part)
  >
    ? 1
    : 2
    ? true
    : false;

/**
 * Whether another part in the list inherits this one. It is then left out of the host's type: to join a getter with
 * its inherited self, the compiler would work out the getter's type, and so the host.
 */
export type IsInherited<Part, Concerns> = HasPart<PartsBeneath<Concerns>, Part>;

export type ConstructorArgs<Klass> = Klass extends abstract new (...args: infer Args) => unknown ? Args : never;
