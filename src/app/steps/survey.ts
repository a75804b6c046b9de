/**
 * Keeps what was worked out for a tariff from one request to the next. The work sees nothing but its arguments and the
 * files, and each answer that the files gave is noted. The result is used again only if they would all be given again.
 */
import { cached, oncePer } from "../../values/cache.ts";
import { sha256Of } from "../../values/checksum.ts";
import { Report } from "../../values/diagnostic.ts";
import type { Files } from "../../values/files.ts";
import { JOURNAL } from "../archive.ts";
import type { World } from "../world.ts";

/** Results are kept by the identity of this function, so it must not be a closure. */
type Work<Given extends unknown[], Result> = (world: World, path: string, ...given: Given) => Result;

interface Remembered {
  readonly given: string;
  /** By question and path. */
  readonly answers: Map<string, readonly [keyof Files, path: string, answer: string | undefined]>;
  readonly result: unknown;
}

/** For each work and path, the latest result. */
export type Memory = Map<unknown, Map<string, Remembered>>;

export interface Progress {
  readonly done: number;
  readonly total: number;
}

/** Stands for a file that could not be read, such as a folder above that this user may not enter. */
const FAILED = "\0";

type Answer = ReturnType<Files[keyof Files]>;

/** Locks, also those of Word and Excel, come and go in a shared folder, and no work reads them. */
const matters = (name: string): boolean => name === JOURNAL || !/^(\.|~\$)/.test(name);

const digestOfObject = oncePer((answer: Uint8Array | readonly string[]) =>
  sha256Of(answer instanceof Uint8Array ? answer : Buffer.from(answer.filter(matters).join("/"))),
);
const digestOf = (answer: Answer): string | undefined => (typeof answer === "object" ? digestOfObject(answer) : answer);

/** One request's look at the folder. */
export class Survey {
  /** It lists and locates each path once. */
  readonly world: World;
  private readonly answers = new Map<string, string | undefined>();

  /** `checksumOf` gives the SHA-256 of a file as it is now. */
  constructor(
    private readonly memory: Memory,
    { files, assets }: World,
    private readonly checksumOf: (path: string) => string | undefined,
  ) {
    const [listed, located] = [new Map<string, readonly string[] | undefined>(), new Map<string, string>()];
    const list: Files["list"] = (path) => cached(listed, path, () => files.list(path));
    const locate: Files["locate"] = (path) => cached(located, path, () => files.locate(path));
    this.world = { files: { read: (path) => files.read(path), list, locate }, assets };
  }

  recall<Given extends unknown[], Result>(work: Work<Given, Result>, path: string, ...given: Given): Result {
    return (this.known(work, path, given) ?? this.learn(work, path, given)).result as Result;
  }

  /** Does new work for about `withinMs`, and leaves out the rest, so that the page can show how far it is. */
  async recallEach<Given extends unknown[], Result>(
    work: Work<Given, Promise<Result>>,
    { tariffs, withinMs = Infinity }: { readonly tariffs: readonly string[]; readonly withinMs?: number | undefined },
    ...given: Given
  ): Promise<{ results: Result[]; progress: Progress }> {
    const results: Result[] = [];
    let spent = 0;
    for (const path of tariffs) {
      const [known, started] = [this.known(work, path, given), performance.now()];
      if (!known && spent > withinMs) continue;
      results.push((await (known ?? this.learn(work, path, given)).result) as Result);
      spent += known ? 0 : performance.now() - started;
    }
    return { results, progress: { done: results.length, total: tariffs.length } };
  }

  private known(work: unknown, path: string, given: unknown[]): Remembered | undefined {
    const known = this.memory.get(work)?.get(path);
    if (known?.given !== JSON.stringify(given)) return undefined;
    for (const [key, [question, asked, answer]] of known.answers)
      if (answer !== this.answerTo(key, question, asked)) return undefined;
    return known;
  }

  private answerTo(key: string, question: keyof Files, path: string): string | undefined {
    const ask = () => (question === "read" ? this.checksumOf(path) : digestOf(this.world.files[question](path)));
    return cached(this.answers, key, () => (new Report().attempt(() => [ask()]) ?? [FAILED])[0]);
  }

  private learn<Given extends unknown[]>(work: Work<Given, unknown>, path: string, given: Given): Remembered {
    const answers: Remembered["answers"] = new Map();
    const noting =
      <Reply extends Answer>(question: keyof Files, ask: (path: string) => Reply) =>
      (asked: string): Reply => {
        const key = `${question} ${asked}`;
        const isFirst = !answers.has(key);
        if (isFirst) answers.set(key, [question, asked, FAILED]);
        const answer = ask(asked);
        if (isFirst) answers.set(key, [question, asked, digestOf(answer)]);
        return answer;
      };
    const { files, assets } = this.world;
    const noted: Files = {
      read: noting("read", (each) => files.read(each)),
      list: noting("list", (each) => files.list(each)),
      locate: noting("locate", (each) => files.locate(each)),
    };
    const learnt = { given: JSON.stringify(given), answers, result: work({ files: noted, assets }, path, ...given) };
    cached(this.memory, work, () => new Map()).set(path, learnt);
    return learnt;
  }
}
