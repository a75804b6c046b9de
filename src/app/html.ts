import type { Composed } from "./compose.ts";
import type { World } from "./world.ts";

export async function htmlOf(_world: World, { document, style }: Composed): Promise<string> {
  const { renderHtml } = await import("../html/render.ts");
  return renderHtml(document, { style });
}
