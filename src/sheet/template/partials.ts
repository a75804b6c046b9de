/** Finds shared text blocks. A template names one, never a path, so it cannot read a file outside their folders. */
import { fail } from "../../values/diagnostic.ts";
import { type Files, joinPath } from "../../values/files.ts";
import * as problems from "./problems.ts";
import { readTemplate, type Template } from "./syntax.ts";

const ENDINGS = [".md.hbs", ".hbs", ".md"];

export class Partials {
  private readonly found = new Map<string, Template>();

  /** The first folder that has a block wins. */
  constructor(
    private readonly files: Files,
    private readonly folders: readonly string[],
  ) {}

  get used(): Template[] {
    return [...this.found.values()];
  }

  get names(): string[] {
    return this.folders
      .flatMap((folder) => this.files.list(folder) ?? [])
      .flatMap((file) => /^(.+?)(\.md)?\.hbs$/.exec(file)?.[1] ?? []);
  }

  get(name: string): Template {
    const template = this.found.get(name) ?? this.load(name);
    this.found.set(name, template);
    return template;
  }

  private load(name: string): Template {
    const { files, folders } = this;
    if (!/^[\p{L}\d_][\p{L}\d_ -]*(\/[\p{L}\d_][\p{L}\d_ -]*)*$/u.test(name)) fail(problems.badPartialName(name));
    for (const folder of folders) {
      const path = ENDINGS.map((ending) => joinPath(folder, name + ending)).find((each) => files.read(each));
      if (!path) continue;
      if (!files.locate(path).startsWith(`${files.locate(folder)}/`)) fail(problems.badPartialName(name));
      return readTemplate(files, path);
    }
    return fail(problems.unknownPartial(name, this.names, folders));
  }
}
