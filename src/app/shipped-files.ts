/** The files that a project gets just as we ship them. */
import type { Assets } from "../values/files.ts";

export const CI_FILES = {
  github: ".github/workflows/preisblatt.yml",
  gitlab: ".gitlab-ci.yml",
  "github-site": ".github/workflows/preisblatt-site.yml",
  "gitlab-site": ".gitlab/preisblatt-site.yml",
} as const;
export type CiSystem = keyof typeof CI_FILES;

/** The statutory rates. A project has its own copy, so that an update of the program changes no figure. */
export const RATES = "rates.yaml";

export function ciFiles(assets: Assets, system: CiSystem): Map<string, Uint8Array> {
  return new Map([[CI_FILES[system], assets(`templates/ci/${system}.yml`)]]);
}
