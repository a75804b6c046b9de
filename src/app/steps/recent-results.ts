/** Keeps what the page will ask for again, such as a preview's PDF. What was not used for longest makes room. */
import { fail, type Problem } from "../../values/diagnostic.ts";

export const NO_LONGER_THERE: Problem = {
  code: "no-longer-there",
  message: { de: "Dieser Zwischenstand liegt nicht mehr vor.", en: "This interim result is no longer there." },
  hint: { de: "Wiederholen Sie den letzten Schritt.", en: "Repeat the last step." },
};

export class RecentResults<Item> {
  private readonly items = new Map<string, { readonly item: Item; readonly size: number }>();

  constructor(private readonly capacity: number) {}

  put(id: string, item: Item, size: number): string {
    this.items.delete(id);
    let used = [...this.items.values()].reduce((sum, each) => sum + each.size, size);
    for (const [oldest, each] of this.items) {
      if (used <= this.capacity) break;
      this.items.delete(oldest);
      used -= each.size;
    }
    this.items.set(id, { item, size });
    return id;
  }

  get(id: string): Item {
    const { item, size } = this.items.get(id) ?? fail(NO_LONGER_THERE);
    this.put(id, item, size);
    return item;
  }
}
