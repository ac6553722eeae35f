type PathSegment = PropertyKey | { readonly key: PropertyKey };

export interface SchemaResult {
  readonly issues?:
    | readonly { readonly message: string; readonly path?: readonly PathSegment[] | undefined }[]
    | undefined;
}

/** The part of the Standard Schema interface that validation needs. */
export interface Schema {
  readonly "~standard": { readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult> };
}

export function isSchema(value: unknown): value is Schema {
  return typeof (value as Partial<Schema> | null | undefined)?.["~standard"]?.validate === "function";
}

/** Each issue as a dotted path from the attribute, such as `address.lines.0`, and its message. */
export function issuesOf(attribute: string, { issues = [] }: SchemaResult): [path: string, message: string][] {
  // `Array.from`, since some libraries subclass Array for their issues and paths.
  return Array.from(issues, ({ message, path }) => {
    const keys = Array.from(path ?? [], (segment) => String(typeof segment === "object" ? segment.key : segment));
    return [[attribute, ...keys].join("."), message];
  });
}
