import "vitest";

declare module "vitest" {
  interface ProvidedContext {
    tarball: string;
  }
}
